//! What TeX's commands and Unicode's variants stand for, as data.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::plain::{EDGE, FRACTION, OVER, STOP, UNKNOWN};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Command {
    Shows(char),
    /// A word that is set upright, such as `\sin`.
    Word,
    /// It shows nothing, and neither do that many arguments.
    Hides(u8),
    /// As `Hides`, and no equation runs on past it.
    Stops(u8),
    /// The group that follows is text.
    Text,
    /// The group that follows is set upright.
    Upright,
    /// The rest of this group is.
    Roman,
    /// Its letters are one symbol.
    Name,
    /// The group that follows is shown as it would be without.
    Wraps,
}

const NAMED: &[(Command, &str)] = &[
    (Command::Shows('×'), "times cdot ast bullet centerdot cdotp texttimes"),
    (Command::Shows('/'), "div slash"),
    (Command::Shows('±'), "pm mp textpm"),
    (Command::Shows('≈'), "approx simeq approxeq thickapprox doteq cong fallingdotseq"),
    (Command::Shows('∘'), "circ"),
    (Command::Shows('∞'), "infty"),
    (Command::Shows('∂'), "partial"),
    (Command::Shows('°'), "degree textdegree"),
    (Command::Shows('℃'), "celsius textcelsius degreeCelsius"),
    (Command::Shows('′'), "prime"),
    (Command::Shows('%'), "percent"),
    (Command::Shows('‰'), "permil textperthousand"),
    (Command::Shows('Å'), "AA angstrom"),
    (Command::Shows('µ'), "mu upmu textmu micro"),
    (Command::Shows('Ω'), "Omega ohm textohm varOmega"),
    (Command::Shows('Δ'), "Delta varDelta triangle bigtriangleup vartriangle"),
    (Command::Shows('|'), "vert lvert rvert"),
    (Command::Shows('('), "lbrack lbrace lparen"),
    (Command::Shows(')'), "rbrack rbrace rparen"),
    (Command::Shows('…'), "cdots ldots dots dotsb dotsc"),
    (Command::Shows('¯'), "bar overline widebar"),
    (Command::Shows('ˆ'), "hat widehat tilde widetilde vec dot ddot"),
    (Command::Shows(FRACTION), "frac dfrac tfrac cfrac nicefrac sfrac"),
    (Command::Shows(OVER), "over"),
    (Command::Shows(EDGE), "quad qquad hfill"),
    (Command::Shows(' '), "space thinspace enspace medspace thickspace"),
    (Command::Shows('\n'), "newline cr par"),
    (Command::Word, "sin cos tan cot arcsin arccos arctan sinh cosh tanh ln lg log exp max min"),
    (Command::Text, "text textrm textnormal textup textbf textit texttt textsf emph mbox hbox"),
    (Command::Upright, "mathrm operatorname mathsf mathtt mathup symup"),
    (Command::Roman, "rm"),
    (Command::Name, "mathit"),
    (Command::Wraps, "mathbf mathcal mathscr boldsymbol bm pmb boxed fbox underline uline ensuremath"),
    (Command::Wraps, "cancel bcancel xcancel mathord mathop mathrel mathbin makecell shortstack"),
    (Command::Hides(0), "displaystyle textstyle scriptstyle limits nolimits nonumber notag bf it cal em bfseries"),
    (Command::Hides(0), "big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr middle allowbreak xspace"),
    (Command::Hides(0), "small footnotesize large Large LARGE normalsize centering noindent indent negthinspace"),
    (Command::Hides(0), "hline toprule midrule bottomrule"),
    (Command::Hides(1), "label tag color textcolor colorbox vspace phantom vphantom hphantom cline cmidrule"),
    (Command::Hides(1), "rowcolor cellcolor sout"),
    (Command::Hides(2), "multicolumn multirow"),
    (Command::Stops(0), "Rightarrow Longrightarrow rightarrow longrightarrow to implies iff Leftrightarrow therefore"),
    (Command::Stops(0), "because le leq ge geq leqslant geqslant lt gt ll gg ne neq in propto equiv checkmark item"),
    (Command::Stops(0), "land lor wedge Box square blacksquare qed colon"),
    (Command::Stops(1), "ref eqref autoref cref cite url href includegraphics usepackage documentclass input"),
    (Command::Stops(2), "newcommand renewcommand setlength setcounter"),
];

const GREEK: &str = "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ vartheta θ iota ι \
    kappa κ lambda λ nu ν xi ξ pi π uppi π rho ρ varrho ρ sigma σ tau τ upsilon υ phi φ varphi φ chi χ psi ψ omega ω \
    Gamma Γ Theta Θ Lambda Λ Xi Ξ Phi Φ Psi Ψ ell ℓ hbar ħ";

pub fn command(name: &str) -> Option<Command> {
    static COMMANDS: LazyLock<FxHashMap<&str, Command>> = LazyLock::new(|| {
        let named = NAMED.iter().flat_map(|(command, names)| names.split(' ').map(|name| (name, *command)));
        let greek: Vec<&str> = GREEK.split_whitespace().collect();
        named.chain(greek.chunks(2).map(|pair| (pair[0], Command::Shows(pair[1].parse().unwrap_or(UNKNOWN))))).collect()
    });
    COMMANDS.get(name).copied()
}

/// The one character that is used for this and its look-alikes, or else the several that spell it.
pub fn usual_spelling(c: char) -> Result<char, &'static str> {
    let shifted = |first: char, to: char, period: u32| {
        char::from_u32(to as u32 + (c as u32 - first as u32) % period).unwrap_or(UNKNOWN)
    };
    Ok(match c {
        '*' | '·' | '⋅' | '∙' | '•' | '∗' | '✕' | '⨯' | '・' | '\u{2062}' => '×',
        '[' | '［' | '｛' => '(',
        ']' | '］' | '｝' => ')',
        '\'' | '’' => '′',
        _ if c.is_ascii() => c,
        '−' | '–' | '‐' | '‑' | '﹣' => '-',
        '÷' | '∕' | '⁄' => '/',
        '≃' | '≅' | '≐' | '≒' => '≈',
        '∓' => '±',
        '∣' => '|',
        '⋯' => '…',
        'μ' | '𝜇' => 'µ',
        '∆' | '△' => 'Δ',
        '\u{2126}' => 'Ω',
        '\u{212b}' => 'Å',
        'º' | '˚' => '°',
        '𝜋' => 'π',
        '𝜕' => '∂',
        '\u{305}' => '\u{304}',
        '，' | '；' => '、',
        '：' => STOP,
        '＊' => '×',
        '！'..='～' => shifted('！', '!', 94),
        // Word's italic letters.
        '𝐴'..='𝑍' => shifted('𝐴', 'A', 26),
        '𝑎'..='𝑧' => shifted('𝑎', 'a', 26),
        '₀'..='₉' => shifted('₀', '0', 10),
        '½' => return Err("(1/2)"),
        '¼' => return Err("(1/4)"),
        '¾' => return Err("(3/4)"),
        '㎜' => return Err("mm"),
        '㎝' => return Err("cm"),
        '㎎' => return Err("mg"),
        '㎏' => return Err("kg"),
        _ => c,
    })
}
