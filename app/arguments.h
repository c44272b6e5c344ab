#pragma once

#include "core/base/input_error.h"
#include "core/base/names.h"
#include "core/base/vector.h"

#include <QCommandLineParser>

namespace aitken {

enum class Command { Window, Solve, Analyse, Convert, Exercises, Examples };

/// The command line, checked. Whatever is wrong with it throws InputError, naming the option.
class Arguments {
public:
    /// `words` leaves out the program's name.
    explicit Arguments(const QStringList& words);

    Command command() const { return command_; }
    /// The words that are neither the command nor options.
    const QStringList& files() const { return files_; }

    bool has(const char* option) const { return parser_.isSet(option); }
    QString text(const char* option) const { return parser_.value(option); }
    /// The names of all that were given.
    QStringList options() const { return parser_.optionNames(); }
    QStringList texts(const char* option) const { return parser_.values(option); }
    /// A list with commas between, of `count` numbers if that is given.
    Vector numbers(const char* option, std::optional<int> count = {}) const {
        return numbersIn(option, text(option), count);
    }
    static Vector numbersIn(const char* option, const QString& list, std::optional<int> count);

    // Each leaves the target alone if the option is absent.
    void read(const char* option, int& target, int lowest, int highest) const;
    template <class Enum>
    void read(const char* option, Enum& target, std::span<const Named<Enum>> among = choices<Enum>()) const {
        if (!has(option))
            return;
        const auto value = fromName(text(option).toStdString(), among);
        if (!value)
            refuse(Message::tr("--%1 is “%2”, but must be one of %3."), option, text(option),
                   allNames(among));
        target = *value;
    }

    /// The complaint has the option as %1 and its value as %2.
    template <class... More>
    [[noreturn]] static void refuse(const Message& complaint, const char* option, const QString& value,
                                    const More&... more) {
        throw InputError(complaint.arg(option, value.toStdString(), more...));
    }

    static QString help();

private:
    QCommandLineParser parser_;
    Command command_ = Command::Window;
    QStringList files_;
};

template <>
std::span<const Named<Command>> choices();

} // namespace aitken
