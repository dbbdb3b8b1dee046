/// A guess made while reading, which the person should be able to check.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Note {
    Windows1252,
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
