//! The letters that stand for regexes. None of them is the name of a state or a symbol.

use theory::Fa;

pub(super) struct Letters {
    /// R, S, T and U of Hopcroft's formula. The laws use the first three.
    pub variables: [String; 4],
    /// R of the names R₁, R₂, … for long labels.
    pub name: String,
    /// G of G(q), the regex of the words that end in q. E(q) is the ε-closure.
    pub ending: String,
}

impl Letters {
    pub fn new(fa: &Fa) -> Self {
        let variables = first_free(fa, &["RSTU", "WXYZ", "ABCD"]);
        Self {
            variables: std::array::from_fn(|i| variables[i].clone()),
            name: first_free(fa, &["R", "N", "V"]).concat(),
            ending: first_free(fa, &["G", "H", "J"]).concat(),
        }
    }

    /// A law about R, S and T, in these letters.
    pub fn in_law(&self, law: &str) -> String {
        let mut text = String::new();
        for c in law.chars() {
            match "RST".find(c) {
                Some(i) => text += &self.variables[i],
                None => text.push(c),
            }
        }
        text
    }
}

/// The letters of the first choice in which all are free, with as few primes as that takes.
fn first_free(fa: &Fa, choices: &[&str]) -> Vec<String> {
    let mut primes = String::new();
    loop {
        for choice in choices {
            let letters: Vec<_> = choice.chars().map(|c| format!("{c}{primes}")).collect();
            if !letters.iter().any(|letter| is_taken(fa, letter)) {
                return letters;
            }
        }
        primes.push('′');
    }
}

/// R₁ takes R too.
fn is_taken(fa: &Fa, letter: &str) -> bool {
    let mut names = fa.states().map(|q| fa.name(q)).chain(fa.alphabet().names());
    names.any(|name| name.trim_end_matches(char::is_numeric).replace('\'', "′") == letter)
}
