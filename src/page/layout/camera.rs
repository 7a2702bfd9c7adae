//! Which part of a drawing is in view.

use crate::diagram::{Point, Rect};

/// The closest view shows the drawing at so many times its natural size.
const CLOSEST: f64 = 4.0;

/// Places in the frame are shares of its width and height, from (0, 0) to (1, 1).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// The size of the frame, in the drawing's units at their natural size.
    frame: (f64, f64),
    drawing: Rect,
    zoom: f64,
    /// The middle of the view, as a share of the view that shows everything.
    centre: Point,
}

impl Default for Camera {
    fn default() -> Self {
        Self {
            frame: (480.0, 320.0),
            drawing: Rect::around((0.0, 0.0), (480.0, 320.0)),
            zoom: 1.0,
            centre: (0.5, 0.5),
        }
    }
}

impl Camera {
    pub fn frame(self) -> (f64, f64) {
        self.frame
    }

    pub fn set_frame(&mut self, (width, height): (f64, f64)) {
        self.frame = (width.max(1.0), height.max(1.0));
    }

    /// The zoom and the relative position stay.
    pub fn set_drawing(&mut self, bounds: Rect) {
        self.drawing = bounds;
    }

    /// The view that shows everything. It has the shape of the frame.
    fn whole(self) -> Rect {
        let ((width, height), size) = (self.frame, self.drawing.size());
        let scale = (size.0 / width).max(size.1 / height);
        Rect::around(self.drawing.centre(), (scale * width, scale * height))
    }

    pub fn view(self) -> Rect {
        let (width, height) = self.whole().size();
        let size = (width / self.zoom, height / self.zoom);
        Rect::around(within(self.whole(), self.centre), size)
    }

    /// The point of the drawing that is at this place in the frame.
    pub fn point_at(self, place: Point) -> Point {
        within(self.view(), place)
    }

    pub fn zoom(self) -> f64 {
        self.zoom
    }

    pub fn shows_all(self) -> bool {
        self.zoom <= 1.0
    }

    pub fn is_closest(self) -> bool {
        self.zoom >= self.most_zoom()
    }

    pub fn show_all(&mut self) {
        self.zoom_at(0.0, (0.5, 0.5));
    }

    /// Comes `factor` times closer, with what is at `place` staying there.
    pub fn zoom_at(&mut self, factor: f64, place: Point) {
        let zoom = (self.zoom * factor).min(self.most_zoom());
        // Rounding must not leave a view that shows everything and says that it does not.
        let zoom = if zoom < 1.001 { 1.0 } else { zoom };
        let shift = 1.0 / self.zoom - 1.0 / zoom;
        self.zoom = zoom;
        self.shift(((place.0 - 0.5) * shift, (place.1 - 0.5) * shift));
    }

    /// Drags the drawing by these shares of the frame, as far as it goes.
    pub fn drag(&mut self, (across, down): Point) {
        self.shift((-across / self.zoom, -down / self.zoom));
    }

    /// Moves as little as is needed to have `point` well in view.
    pub fn reveal(&mut self, point: Point) {
        let (view, (width, height)) = (self.view(), self.whole().size());
        let inner = Rect::around(view.centre(), (0.8 * view.size().0, 0.8 * view.size().1));
        let (x, y) = inner.nearest(point);
        self.shift(((point.0 - x) / width, (point.1 - y) / height));
    }

    fn shift(&mut self, (across, down): Point) {
        let play = 1.0 - 1.0 / self.zoom;
        let centres = Rect::around((0.5, 0.5), (play, play));
        self.centre = centres.nearest((self.centre.0 + across, self.centre.1 + down));
    }

    fn most_zoom(self) -> f64 {
        CLOSEST * (self.whole().size().0 / self.frame.0).max(1.0)
    }
}

fn within(rect: Rect, (across, down): Point) -> Point {
    let (width, height) = rect.size();
    (rect.left + across * width, rect.top + down * height)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::diagram::distance;

    fn camera() -> Camera {
        let mut camera = Camera::default();
        camera.set_frame((200.0, 100.0));
        camera.set_drawing(Rect::around((100.0, 100.0), (200.0, 200.0)));
        camera
    }

    #[test]
    fn it_starts_with_everything_in_the_shape_of_the_frame() {
        assert_eq!(camera().view().view_box(), "-100.0 0.0 400.0 200.0");
    }

    #[test]
    fn what_is_pointed_at_stays_in_place_and_follows_a_drag() {
        let mut camera = camera();
        let point = camera.point_at((0.3, 0.6));
        camera.zoom_at(3.0, (0.3, 0.6));
        assert!(distance(camera.point_at((0.3, 0.6)), point) < 1e-9);
        camera.drag((0.2, -0.1));
        assert!(distance(camera.point_at((0.5, 0.5)), point) < 1e-9);
    }

    #[test]
    fn the_drawing_cannot_be_lost() {
        let mut camera = camera();
        camera.zoom_at(1e9, (0.5, 0.5));
        assert!(camera.is_closest() && !camera.shows_all());
        camera.drag((1e9, 1e9));
        assert_eq!(camera.view().view_box(), "-100.0 0.0 50.0 25.0");
        camera.reveal((150.0, 150.0));
        assert_eq!(camera.view().nearest((150.0, 150.0)), (150.0, 150.0));
        camera.show_all();
        assert_eq!(camera, self::camera());
    }
}
