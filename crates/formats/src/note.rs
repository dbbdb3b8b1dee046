/// A guess made while reading, which the person should be able to check.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Note {
    Windows1252,
    /// With a piece of the file that it was made for, and whether it was taken or overruled.
    Guess {
        guess: Guess,
        taken: bool,
        example: String,
    },
    BoxAsState(String),
    /// A label such as `!a`, in a file that lists no alphabet.
    AnyOther(String),
    StateWithoutRow(String),
    /// An arrow reads `|`, as JFLAP makes of a regex that uses it for union.
    BarAsSymbol,
    /// A label such as `ab`, where `a` and `b` are symbols too, was read as one name.
    NamedSymbol(String),
    /// A start or accepting state that no arrow touches: perhaps a typing mistake.
    IsolatedState(String),
    UndefinedVariable(String),
    UnproductiveVariable(String),
    UnreachableVariable(String),
    PlusIsUnion,
    PlusIsRepeat,
}

/// A reading of another program's file that has an alternative.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Guess {
    /// `a,b` is a choice, not three characters.
    List,
    /// A typed λ is the empty word, not a symbol.
    Epsilon,
    /// `0..9` is a range, not four characters.
    Range,
    /// Spaces mean nothing.
    Spaces,
    /// `ab` is a then b, not one symbol's name.
    String,
    /// `Digit` is one symbol's name, not a string.
    Name,
    RegexLabel,
    /// The stack starts as `z`, not `Z`.
    LowerZ,
    FinalState,
    EmptyStack,
    /// Which state starts, where none is marked.
    Start,
    /// Several start states get a new one before them.
    SeveralStarts,
    BoldAccepts,
    /// An arrow with no label reads ε.
    Unlabelled,
}
