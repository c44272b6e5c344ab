#include "core/base/message.h"

#include "core/base/invariant.h"

#include <limits>

namespace aitken {
namespace {

Translator installedTranslator = nullptr;

std::string translated(const char* context, const char* source, const char* comment, int count) {
    return installedTranslator ? installedTranslator(context, source, comment, count) : source;
}

/// Chooses between the English forms in "row(s)" and "(is|are)", and fills in %n.
std::string inEnglishForm(std::string_view text, long long count) {
    std::string result;
    while (!text.empty()) {
        const std::string_view bracket = text.front() == '(' ? text.substr(0, text.find(')') + 1) : "";
        const std::size_t bar = bracket.find('|');
        if (bracket == "(s)") {
            result += count == 1 ? "" : "s";
            text.remove_prefix(bracket.size());
        } else if (bar != std::string_view::npos) {
            result +=
                count == 1 ? bracket.substr(1, bar - 1) : bracket.substr(bar + 1, bracket.size() - bar - 2);
            text.remove_prefix(bracket.size());
        } else if (text.starts_with("%n")) {
            result += std::to_string(count);
            text.remove_prefix(2);
        } else {
            result += text.front();
            text.remove_prefix(1);
        }
    }
    return result;
}

} // namespace

void setTranslator(Translator translator) {
    installedTranslator = translator;
}

Message Message::tr(const char* source, const char* comment, long long count) {
    // Qt counts in int. A larger number is left in English, where it stays exact.
    const std::string text = count > std::numeric_limits<int>::max()
                                 ? source
                                 : translated("aitken::Message", source, comment, static_cast<int>(count));
    return Message(count < 0 ? text : inEnglishForm(text, count));
}

std::string Message::filled(std::initializer_list<std::string> values) const {
    std::string result;
    for (std::size_t at = 0; at < text_.size(); ++at) {
        if (text_[at] == '%' && text_[at + 1] >= '1' && text_[at + 1] <= '9') {
            const auto place = static_cast<std::size_t>(text_[++at] - '1');
            AITKEN_INVARIANT(place < values.size());
            result += values.begin()[place];
        } else {
            result += text_[at];
        }
    }
    return result;
}

std::string Label::text() const {
    return source ? translated("aitken::Label", source, nullptr, -1) : std::string();
}

} // namespace aitken
