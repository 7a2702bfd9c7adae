//! The glossary. A context is (G, M, B, I), and Σ is a set of implications.

/// Each term, in plain words and formally.
pub const GLOSSARY: [(&str, &str, &str); 39] = [
    (
        "triadic context",
        "A table that says which objects have which attributes under which conditions.",
        "(G, M, B, I) with I ⊆ G × M × B.",
    ),
    (
        "slice",
        "The plain cross table that remains when you fix a condition, or several at once.",
        "For C ⊆ B: g has m if (g, m, c) ∈ I for all c ∈ C.",
    ),
    (
        "derivation operator",
        "Given sets from two dimensions, it returns all of the third that go with every pair of them.",
        "(A × C)′ = {g ∈ G | {g} × A × C ⊆ I}, and likewise for M and B.",
    ),
    (
        "closure",
        "Take the objects that have some attributes under given conditions: the closure is all that those objects share there.",
        "cl(A, C) = {m ∈ M | (A × C)′ × {m} × C ⊆ I}.",
    ),
    (
        "concept",
        "A box of the table that is completely filled and cannot be enlarged in any direction.",
        "(O, A, C) with O × A × C ⊆ I, maximal in each of the three.",
    ),
    (
        "extent",
        "The objects of a concept.",
        "O in a concept (O, A, C).",
    ),
    (
        "intent",
        "The attributes of a concept.",
        "A in a concept (O, A, C).",
    ),
    (
        "modus",
        "The conditions of a concept.",
        "C in a concept (O, A, C).",
    ),
    (
        "feature",
        "The attributes × conditions of a concept, without its objects.",
        "(A, C) such that (O, A, C) is a concept for some O.",
    ),
    (
        "triadic diagram",
        "Each concept is a dot on three lines, which lead to its extent, its intent and its modus. A node there has the names at it and at all nodes that lead up to it.",
        "The concepts with their three quasiorders: inclusion of extents, of intents and of modi.",
    ),
    (
        "generator",
        "A least block of attributes × conditions that picks out exactly the objects of a concept.",
        "A minimal A₀ × C₀ ⊆ A × C with (A₀ × C₀)′ = O, for a concept (O, A, C).",
    ),
    (
        "stability",
        "The share of the subsets of a concept’s objects that still give its attributes and conditions.",
        "|{S ⊆ O | S gives A × C}| / 2^|O|, for a concept (O, A, C).",
    ),
    (
        "separation",
        "A concept’s share of the crosses that lie in its objects’ rows, or at its attributes × conditions.",
        "|O|·|A|·|C| / |I ∩ ((O × M × B) ∪ (G × A × C))|.",
    ),
    (
        "implication",
        "X → Y: whatever has all of X, the premise, also has all of Y, the conclusion.",
        "A pair (X, Y) of sets. A set S respects it if X ⊈ S or Y ⊆ S.",
    ),
    (
        "CAI",
        "Conditional attribute implication. It must hold under each single condition above its arrow.",
        "X → Y under C is valid if Y ⊆ cl(X, {c}) for each c ∈ C.",
    ),
    (
        "ACI",
        "Attributional condition implication: a CAI with attributes and conditions exchanged.",
        "A CAI of (G, B, M, I with its last two places exchanged).",
    ),
    (
        "BCAI",
        "Biedermann’s conditional attribute implication. It speaks only of what objects have under all its conditions at once.",
        "X → Y under C is valid if Y ⊆ cl(X, C).",
    ),
    (
        "BACI",
        "A BCAI with attributes and conditions exchanged.",
        "A BCAI of (G, B, M, I with its last two places exchanged).",
    ),
    (
        "A×CI",
        "An implication between (attribute, condition) pairs.",
        "X → Y with X, Y ⊆ M × B is valid if each object with all of X has all of Y.",
    ),
    (
        "∅",
        "The empty set. As a premise it asks for nothing, so the conclusion holds for every object.",
        "The set with no element. ∅ ⊆ S for every S.",
    ),
    (
        "support",
        "The number of objects that have the premise and the conclusion. With none, an implication is valid only because nothing contradicts it.",
        "For a BCAI, |((X∪Y) × C)′|. For a CAI, the objects in ((X∪Y) × {c})′ for some c ∈ C.",
    ),
    (
        "confidence",
        "Of the cases in which the premise occurs, the share in which the conclusion occurs too.",
        "The cases with X∪Y, divided by those with X. For a CAI a case is an (object, condition) pair.",
    ),
    (
        "association rule",
        "An implication that holds for some of the objects with its premise, and not for all.",
        "X → Y with a confidence below 1, and with at least the chosen support and confidence.",
    ),
    (
        "lift",
        "How many times as frequent the conclusion is among the objects with the premise as among all objects.",
        "The confidence of X → Y, divided by that of ∅ → Y.",
    ),
    (
        "conditional theory",
        "All implications that hold under each condition of a set, where no further condition obeys them all.",
        "A concept of the cross table in which an implication has a condition if it holds under it.",
    ),
    (
        "exploration",
        "Building a table by answering questions: each is confirmed, or refuted by a new example.",
        "Asking the implications of the canonical base in turn, until each is confirmed or refuted.",
    ),
    (
        "counterexample",
        "An object that has the premise and lacks part of the conclusion.",
        "An object g with {g} × X × C ⊆ I and {g} × Y × C ⊈ I. For a CAI, C is one of its conditions.",
    ),
    (
        "augmentation",
        "Adding one object to the table, to see which features appear. The rule called Augmentation, which lengthens a premise, is something else.",
        "(G∪{z}, M, B, I∪({z} × Z)) for some Z ⊆ M × B.",
    ),
    (
        "quasi-feature",
        "A block of attributes × conditions that, added as a new object, creates exactly one new feature: itself.",
        "A × C whose augmentation has (A, C) as its only new feature with no empty side.",
    ),
    (
        "relevant",
        "A quasi-feature is relevant when its closure is larger than itself, so that it gives an implication.",
        "C ≠ ∅ and cl(A, C) ≠ A.",
    ),
    (
        "pseudo-feature",
        "A relevant quasi-feature whose implication does not follow from those of the others that are kept.",
        "A relevant quasi-feature A × C such that A → cl(A, C) under C does not follow from those of the others that are kept.",
    ),
    (
        "canonical base",
        "The complete set built from the Duquenne–Guigues base of each slice.",
        "For each slice, P → cl(P) for every P that is not closed and holds the closure of each such proper subset.",
    ),
    (
        "rule",
        "A way to get an implication from others, such as Transitivity. A step applies one, and another shows that nothing is lost.",
        "A pattern over the sets X, Y, Z, W and C. An instance gives each of them a value.",
    ),
    (
        "complete",
        "A set of implications is complete, and is called a base, when every valid implication follows from it.",
        "Σ is complete if the rules derive every valid implication of its kind from Σ.",
    ),
    ("count", "The number of implications.", "|Σ|."),
    (
        "size",
        "The number of names written in all premises, conclusions and conditions.",
        "The sum of |X| + |Y| + |C| over Σ, with no C for A×CI.",
    ),
    (
        "optimal",
        "No equivalent set is smaller. Tribase says so only when it has proved it.",
        "Of least size, or of least count, among all sets that derive the same implications.",
    ),
    (
        "hole",
        "A row that no object can have, since some valid implication forbids it. That implication rules it out.",
        "S ⊆ M with cl(S, {c}) ≠ S. X → Y under C rules it out if c ∈ C, X ⊆ S and Y ⊈ S.",
    ),
    (
        "certificate",
        "Prices on holes that prove a base optimal: no valid implication collects more than it costs, and a base must collect them all.",
        "Prices p ≥ 0 such that the holes that any valid implication rules out have a sum of at most its size.",
    ),
];
