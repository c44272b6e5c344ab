#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <type_traits>

// Text for people, in their language. Qt's lupdate collects what stands in Message::tr and Label::tr, while
// the code that uses them needs no Qt. Give lupdate the project's root with -I, so that it reads this file.
// AITKEN_LUPDATE is never defined: it hides from the compiler what only lupdate needs to see.

namespace aitken {

#ifdef AITKEN_LUPDATE
// lupdate takes `std::string f() {…}` for a member of std, and complains unless it knows one here.
namespace std {}
#endif

/// Has the signature of QCoreApplication::translate. `count` is −1 for a text with one form.
using Translator = std::string (*)(const char* context, const char* source, const char* comment, int count);
/// Call it before any thread is started. Until then, all text is in English.
void setTranslator(Translator translator);

/// A whole sentence with places %1 to %9: `Message::tr("Row %1 holds “%2”.").arg(row + 1, text)`.
class Message {
#ifdef AITKEN_LUPDATE
    Q_DECLARE_TR_FUNCTIONS(aitken::Message)
#endif
public:
    /// With a `count`, the sentence has plural forms, and %n stands for the count. English writes both forms
    /// at once: "%n row(s) (is|are) missing". `comment` is for the translator.
    static Message tr(const char* source, const char* comment = nullptr, long long count = -1);

    /// Fills all places in one pass, so that a % in the user's text stays text. Takes texts and whole
    /// numbers.
    template <class... Values>
    std::string arg(const Values&... values) const {
        return filled({textOf(values)...});
    }
    operator std::string() const {
        return text_;
    } // implicit, for a sentence without places

private:
    explicit Message(std::string text) : text_(std::move(text)) {}
    std::string filled(std::initializer_list<std::string> values) const;

    static std::string textOf(std::string_view text) {
        return std::string(text);
    }
    static std::string textOf(const Message& message) {
        return message;
    }
    static std::string textOf(char letter) {
        return {letter};
    }
    template <class Whole>
    requires std::is_integral_v<Whole>
    static std::string textOf(Whole number) {
        return std::to_string(number);
    }

    std::string text_;
};

/// A text in a table of constants, which is translated when it is shown.
struct Label {
#ifdef AITKEN_LUPDATE
    Q_DECLARE_TR_FUNCTIONS(aitken::Label)
#endif
    const char* source = nullptr;

    static constexpr Label tr(const char* source) {
        return {source};
    }
    /// Empty if there is no source.
    std::string text() const;
};

} // namespace aitken

#ifdef AITKEN_LUPDATE
// Wherever lupdate loses track of the scope, it looks for these at the top.
using aitken::Label;
using aitken::Message;
#endif
