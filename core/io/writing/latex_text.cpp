#include "core/io/writing/latex_text.h"

#include <map>

namespace aitken {
namespace {

using Spellings = std::map<char16_t, const char*>;

// clang-format off
const Spellings& textSymbols() {
    // [ and * are braced because a preceding \\ would take them as its own arguments.
    static const Spellings all{
        {u'&', "\\&"}, {u'%', "\\%"}, {u'$', "\\$"}, {u'#', "\\#"}, {u'_', "\\_"}, {u'{', "\\{"},
        {u'}', "\\}"}, {u'\\', "\\textbackslash{}"}, {u'~', "\\textasciitilde{}"},
        {u'^', "\\textasciicircum{}"}, {u'[', "{[}"}, {u'*', "{*}"}, {u'`', "{`}"}, {u'"', "''"},
        {u'–', "--"}, {u'—', "---"}, {u'‘', "{`}"}, {u'’', "'"}, {u'“', "{``}"}, {u'”', "''"},
        {u'…', "\\ldots{}"}, {u'ß', "\\ss{}"}, {u'æ', "\\ae{}"}, {u'Æ', "\\AE{}"}, {u'ø', "\\o{}"},
        {u'Ø', "\\O{}"}, {u'œ', "\\oe{}"}, {u'Œ', "\\OE{}"}, {u'ł', "\\l{}"}, {u'Ł', "\\L{}"},
        {u'ı', "\\i{}"}};
    return all;
}

const Spellings& mathSymbols() {
    static const Spellings all{
        {u'α', "\\alpha"}, {u'β', "\\beta"}, {u'γ', "\\gamma"}, {u'δ', "\\delta"}, {u'ε', "\\varepsilon"},
        {u'ζ', "\\zeta"}, {u'η', "\\eta"}, {u'θ', "\\theta"}, {u'ι', "\\iota"}, {u'κ', "\\kappa"},
        {u'λ', "\\lambda"}, {u'μ', "\\mu"}, {u'µ', "\\mu"}, {u'ν', "\\nu"}, {u'ξ', "\\xi"}, {u'ο', "o"},
        {u'π', "\\pi"}, {u'ρ', "\\rho"}, {u'σ', "\\sigma"}, {u'τ', "\\tau"}, {u'υ', "\\upsilon"},
        {u'φ', "\\varphi"}, {u'χ', "\\chi"}, {u'ψ', "\\psi"}, {u'ω', "\\omega"}, {u'Γ', "\\Gamma"},
        {u'Δ', "\\Delta"}, {u'∆', "\\Delta"}, {u'Θ', "\\Theta"}, {u'Λ', "\\Lambda"}, {u'Ξ', "\\Xi"},
        {u'Π', "\\Pi"}, {u'Σ', "\\Sigma"}, {u'Φ', "\\Phi"}, {u'Ψ', "\\Psi"}, {u'Ω', "\\Omega"},
        {u'‖', "\\|"}, {u'|', "|"}, {u'<', "<"}, {u'>', ">"}, {u'−', "-"}, {u'×', "\\times"},
        {u'·', "\\cdot"}, {u'⋅', "\\cdot"}, {u'°', "{}^\\circ"}, {u'±', "\\pm"}, {u'÷', "\\div"},
        {u'≤', "\\le"}, {u'≥', "\\ge"}, {u'≠', "\\ne"}, {u'≈', "\\approx"}, {u'∞', "\\infty"},
        {u'√', "\\surd"}, {u'→', "\\to"}, {u'←', "\\leftarrow"}, {u'⟨', "\\langle"}, {u'⟩', "\\rangle"},
        {u'′', "{}'"}, {u'∂', "\\partial"}, {u'∇', "\\nabla"}, {u'∑', "\\sum"}, {u'✓', "\\surd"}};
    return all;
}

const Spellings& accents() {
    static const Spellings all{
        {0x300, "\\`"}, {0x301, "\\'"}, {0x302, "\\^"}, {0x303, "\\~"}, {0x304, "\\="}, {0x306, "\\u"},
        {0x307, "\\."}, {0x308, "\\\""}, {0x30A, "\\r"}, {0x30B, "\\H"}, {0x30C, "\\v"}, {0x327, "\\c"}};
    return all;
}
// clang-format on

QByteArray spelling(const Spellings& spellings, QChar c) {
    const auto found = spellings.find(c.unicode());
    return found == spellings.end() ? QByteArray() : QByteArray(found->second);
}

/// An ordinary character, or a letter with an accent.
QByteArray letter(QChar c) {
    if (c.isSpace() || c.category() == QChar::Other_Control)
        return " ";
    if (c.unicode() < 0x80)
        return {1, c.toLatin1()};
    const QString parts = c.decomposition();
    if (parts.size() == 2 && parts[0].unicode() < 0x80 && parts[0].isLetter())
        if (const QByteArray accent = spelling(accents(), parts[1]); !accent.isEmpty())
            return accent + '{' + parts[0].toLatin1() + '}';
    return c.isLowSurrogate() ? "" : "?";
}

/// Takes the whole run of subscripts or superscripts at `at`, so that x₁₀ has one subscript.
QByteArray takeScript(const QString& text, qsizetype& at) {
    const QChar::Decomposition level = text[at].decompositionTag();
    QByteArray script = level == QChar::Sub ? "{}_{" : "{}^{";
    for (; at < text.size() && text[at].decompositionTag() == level; ++at) {
        const QChar base = text[at].decomposition().front();
        const QByteArray symbol = spelling(mathSymbols(), base);
        if (symbol.isEmpty())
            script += base.unicode() < 0x80 ? base.toLatin1() : '?';
        else
            script += symbol.size() == 1 ? symbol : symbol + ' ';
    }
    return script + '}';
}

} // namespace

QByteArray latexText(const QString& text) {
    const QString composed = text.normalized(QString::NormalizationForm_C);
    QByteArray out;
    for (qsizetype at = 0; at < composed.size();) {
        const QChar c = composed[at];
        if (c.decompositionTag() == QChar::Sub || c.decompositionTag() == QChar::Super) {
            out += '$' + takeScript(composed, at) + '$';
            continue;
        }
        if (const QByteArray math = spelling(mathSymbols(), c); !math.isEmpty())
            out += '$' + math + '$';
        else if (const QByteArray symbol = spelling(textSymbols(), c); !symbol.isEmpty())
            out += symbol;
        else
            out += letter(c);
        ++at;
    }
    return out;
}

} // namespace aitken
