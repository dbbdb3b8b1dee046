//! Text as TeX that prints just that text, and needs no package.

/// Each is in the same order as [`PLAIN_SCRIPTS`].
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺ⁿᵐⁱʲᵏᴿ";
const PLAIN_SCRIPTS: &str = "0123456789+nmijkR";

/// Each entry is a character and then its command. One string is smaller than a table of pairs.
const COMMANDS: &str = "ε\\varepsilon λ\\lambda δ\\delta Σ\\Sigma Γ\\Gamma Δ\\Delta ∅\\emptyset \
    ∪\\cup ∩\\cap ∈\\in ∉\\notin ⊆\\subseteq ⊢\\vdash →\\to ⇒\\Rightarrow ≠\\neq ≡\\equiv \
    ≤\\leq ≥\\geq ×\\times ·\\cdot ∘\\circ ∗\\ast …\\dots ⟨\\langle ⟩\\rangle ␣\\sqcup |\\mid \
    \\\\backslash ~\\sim ^\\wedge ○\\circ ●\\bullet";

/// More letters than this in a row are set as a word, and not as a product of variables.
const MAX_VARIABLES_IN_A_ROW: usize = 3;

/// A subscript or superscript character.
#[derive(Clone, Copy)]
struct Script {
    /// `_` or `^`.
    mark: char,
    plain: char,
}

impl Script {
    fn of(c: char) -> Option<Self> {
        for (mark, scripts) in [('_', SUBSCRIPTS), ('^', SUPERSCRIPTS)] {
            if let Some(i) = scripts.chars().position(|script| script == c) {
                return Some(Self { mark, plain: PLAIN_SCRIPTS.chars().nth(i)? });
            }
        }
        None
    }
}

/// For use between dollars. Needs no package.
pub fn math(plain: &str) -> String {
    // The combining hat alone stands for δ̂, so that every symbol is one character.
    let chars: Vec<_> = plain.replace("δ\u{302}", "\u{302}").chars().collect();
    let mut tex = String::new();
    for run in chars.chunk_by(|&a, &b| are_set_together(a, b)) {
        if let Some(Script { mark, .. }) = Script::of(run[0]) {
            // A script needs an empty base where there is none, or where that has a script already.
            let has_base = tex.ends_with(|c: char| c.is_ascii_alphanumeric() || c == ')');
            let base = if has_base { "" } else { "{}" };
            let scripts: String = run.iter().filter_map(|&c| Some(Script::of(c)?.plain)).collect();
            tex += &format!("{base}{mark}{{{scripts}}}");
        } else if run.len() > MAX_VARIABLES_IN_A_ROW {
            tex += &format!("\\mathit{{{}}}", String::from_iter(run));
        } else {
            for &c in run {
                tex += &math_symbol(c);
            }
        }
    }
    // The space that ends a command is not needed at the very end, but a control space is.
    tex.trim_end().to_owned() + if tex.ends_with("\\ ") { " " } else { "" }
}

/// Whether both are subscripts, both superscripts, or both letters.
fn are_set_together(a: char, b: char) -> bool {
    match (Script::of(a), Script::of(b)) {
        (Some(a), Some(b)) => a.mark == b.mark,
        _ => a.is_ascii_alphabetic() && b.is_ascii_alphabetic(),
    }
}

fn math_symbol(c: char) -> String {
    if let Some(command) = COMMANDS.split(' ').find_map(|entry| entry.strip_prefix(c)) {
        return format!("{command} ");
    }
    match c {
        '\u{302}' => "\\hat\\delta ".into(),
        '*' => "{}^*".into(),
        '′' | '\'' => "{}'".into(),
        '−' => "-".into(),
        '–' => "\\mbox{--}".into(),
        ' ' => "\\,".into(),
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '"' | '`' => format!("\\mbox{{\\ttfamily\\char{}}}", c as u32),
        '!'..='~' => c.into(),
        // LaTeX's default font encoding has no eth and no thorn.
        'À'..='ÿ' if c.is_alphabetic() && !"ÐðÞþ".contains(c) => format!("\\mbox{{{c}}}"),
        _ => format!("\\mbox{{[U+{:04X}]}}", c as u32),
    }
}

/// For use outside dollars.
pub fn text(plain: &str) -> String {
    plain.chars().map(text_symbol).collect()
}

fn text_symbol(c: char) -> String {
    if c.is_ascii_alphanumeric() || " .,;:!?()'/+=@*àèéìòùÀÈÉ".contains(c) {
        return c.into();
    }
    match c {
        '’' => "'".into(),
        '“' | '«' => "``".into(),
        '”' | '»' => "''".into(),
        '–' => "--".into(),
        '#' | '$' | '%' | '&' | '_' => format!("\\{c}"),
        // Braces keep these from being read as an optional argument, or joined into a dash.
        '[' | ']' | '-' => format!("{{{c}}}"),
        _ => format!("\\({}\\)", math(&c.to_string())),
    }
}
