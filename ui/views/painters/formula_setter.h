#pragma once

#include "core/io/report/typography.h"
#include "core/problem/formula/formula.h"
#include "core/problem/formula/tokens.h"
#include "ui/views/painters/notation.h"

namespace aitken::notation {

/// A formula with something in the place of each variable.
class FormulaSetter {
public:
    using FormulaToken = formula::FormulaToken;
    using Filling = std::function<MathBox(int variable)>;

    FormulaSetter(std::string_view text, std::span<const std::string> variables)
        : tokens_(formula::tokensOf(text, variables)) {}

    /// Numbers that stand side by side need a sign between them, and letters do not.
    MathBox set(const Filling& filling, bool areNumbers) const {
        MathBox whole;
        for (int place = 0; tokens_[place].kind != FormulaToken::Kind::End; ++place) {
            if (place > 0 && endsValue(tokens_[place - 1]) && beginsValue(tokens_[place]))
                whole += areNumbers ? sign(u'×') : MathBox(QStringLiteral("\u2009"));
            else if (place > 0 && tokens_[place - 1].word != nullptr && tokens_[place].text != "(")
                whole += MathBox::space(0.2);
            const int raised = lengthOfExponent(place + 1);
            const MathBox box = boxOf(place, filling);
            MathBox exponent;
            const int bracket = raised > 1 ? 1 : 0;
            for (int inner = place + 2 + bracket; inner < place + 2 + raised - bracket; ++inner)
                exponent += boxOf(inner, filling);
            const bool hasScripts = !areNumbers && tokens_[place].kind == FormulaToken::Kind::Variable &&
                                    box.ascent() > letter("x").ascent();
            whole += raised == 0 ? box : (hasScripts ? bracketed(box) : box).withScripts({}, exponent);
            place += raised == 0 ? 0 : raised + 1;
        }
        return whole;
    }

private:
    static bool isValue(const FormulaToken& token) {
        return token.kind == FormulaToken::Kind::Number || token.kind == FormulaToken::Kind::Variable ||
               (token.word != nullptr && token.word->kind == formula::Word::Kind::Constant);
    }
    static bool endsValue(const FormulaToken& token) {
        return isValue(token) || token.text == ")" || token.text == "!";
    }
    static bool beginsValue(const FormulaToken& token) {
        return isValue(token) || token.word != nullptr || token.text == "(";
    }

    /// The tokens after a ^ at this place, if they are one value or a short sum in brackets; otherwise 0.
    int lengthOfExponent(int place) const {
        if (tokens_[place].text != "^")
            return 0;
        const bool isOne = isValue(tokens_[place + 1]);
        int end = place + 1;
        if (!isOne && tokens_[end].text == "(") {
            const auto fits = [&] { // values and signs take turns
                return (end - place) % 2 == 0 ? isValue(tokens_[end])
                                              : tokens_[end].text.find_first_of("+-/") == 0;
            };
            do
                ++end;
            while (end < sizeOf(tokens_) - 1 && fits());
        }
        const bool isWhole = isOne || (end > place + 2 && tokens_[end].text == ")");
        return isWhole && tokens_[end + 1].text != "^" && tokens_[end + 1].text != "!" ? end - place : 0;
    }

    MathBox boxOf(int place, const Filling& filling) const {
        const FormulaToken& token = tokens_[place];
        if (token.kind == FormulaToken::Kind::Variable)
            return filling(token.variable);
        if (token.text == "-" && (place == 0 || !endsValue(tokens_[place - 1])))
            return {"−"};
        if (token.text == "+" || token.text == "-" || token.text == "*")
            return sign(token.text == "+" ? u'+' : token.text == "-" ? u'−' : u'×');
        return token.text == "pi"     ? QStringLiteral("π")
               : token.text == "sqrt" ? QStringLiteral("√")
               : token.text == ","    ? QStringLiteral(", ")
                                      : fromUtf8(token.text);
    }

    std::vector<FormulaToken> tokens_;
};

} // namespace aitken::notation
