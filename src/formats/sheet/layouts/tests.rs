//! For each layout, rows that speak for it and rows that do not. A slash ends a row.

use super::table::*;
use super::{Layout, Standing};
use crate::formats::marking::{Marking, Request};
use crate::formats::sheet::describe::Head;
use crate::formats::sheet::grid::Grid;
use crate::formats::sheet::sample::Sample;
use crate::formats::{ReadOptions, Separator};

fn standing(layout: &Layout, rows: &str) -> Standing {
    let text = rows.replace('/', "\n");
    let grid = Grid::of_text(&text, Separator::Comma);
    let options = ReadOptions::default();
    let marking = Marking::default();
    let sample = Sample::of(&grid, Request::new(&options, &marking)).unwrap();
    let heads = Head::all(&sample);
    let trials = layout.trials(&sample, &heads, &options);
    let standings = trials.iter().map(|trial| layout.standing(trial));
    standings.max().unwrap_or(Standing::Unfit)
}

/// The first rows put the layout above all others, and the second would not have it taken.
macro_rules! examples {
    ($($test:ident: $layout:ident, $own:literal, $other:literal;)*) => {$(
        #[test]
        fn $test() {
            let own = standing(&$layout, $own);
            let rivals = LAYOUTS.iter().filter(|layout| standing(layout, $own) >= own);
            assert!(own > Standing::Possible);
            assert_eq!(rivals.count(), 1);
            assert!(standing(&$layout, $other) <= Standing::Possible);
        }
    )*};
}

examples! {
    triples: TRIPLES, "g,m,c/g,n,c", "user,film,rating/ann,Up,4/ann,Heat,5";
    marked_triples: MARKED_TRIPLES, "g,m,c,1/g,m,d,0", "shop,day,m,n/g,c,1,0/g,d,0,1";
    valued_triples: VALUED_TRIPLES, "g,m,c,4/g,m,d,2", "g,m,c,x/g,m,d,x";
    pairs: PAIRS, "g,m/g,n", "g,m,c/g,n,c";
    marked_pairs: MARKED_PAIRS, "shop,item,has/g,m,1/g,n,0", "shop,day,m/g,c,1/g,d,0";
    valued_pairs: VALUED_PAIRS, "user,film,rating/ann,Up,4/ann,Heat,5", "g,m,c/g,n,d";
    lists: LISTS, ",c,d/g,\"m, n\",m/h,n,", ",m,n/g,3,5/h,1,3";
    crosses: CROSSES, ",m,n/g,x,/h,x,x", "shop,day,m/g,c,1/g,d,0";
    nameless_crosses: NAMELESS_CROSSES, "1,0,0/1,0,1/0,1,1", ",m,n/1,1,0/0,0,1";
    crosses_by_condition: CROSSES_BY_CONDITION, "shop,day,m/g,c,1/g,d,0", "shop,item,has/g,m,1/g,n,0";
    crosses_by_attribute: CROSSES_BY_ATTRIBUTE, "object,attribute,c,d/g,m,x,/g,n,x,x", "shop,day,m,n/g,c,1,0/g,d,0,1";
    values: VALUES, ",m,n/g,3,5/h,1,3", ",m,n/g,1,0/h,1,1";
    nameless_values: NAMELESS_VALUES, "m,n,o,p/5.1,3.5,1,2.5/4.9,3.5,2,1.5/4.9,3,2,1", ",m,n/g,3,5/h,1,3";
    values_by_condition: VALUES_BY_CONDITION, "site,day,m,n/g,c,3,5/g,d,1,2", "user,film,rating/ann,Up,4/ann,Heat,5";
    values_by_attribute: VALUES_BY_ATTRIBUTE, "object,attribute,c,d/g,m,3,5/g,n,1,2", "site,day,m,n/g,c,3,5/g,d,1,2";
    baskets: BASKETS, "jam,rye/rye,tea,jam/tea/tea,jam", "g,m,c/g,n/h,m,c";
}
