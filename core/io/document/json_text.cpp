#include "core/io/document/json_text.h"

#include "core/base/number_text.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <cmath>

namespace aitken::json {
namespace {

std::string oneLine(char open, const Items& items, char close) {
    std::string out(1, open);
    for (const std::string& item : items)
        out.append(out.size() == 1 ? "" : ", ").append(item);
    return out + close;
}

std::string indented(char open, const Items& items, char close) {
    std::string out(1, open);
    for (const std::string& item : items) {
        out += out.size() == 1 ? "\n  " : ",\n  ";
        std::size_t begin = 0;
        for (std::size_t end = item.find('\n'); end != std::string::npos; end = item.find('\n', begin)) {
            out.append(item, begin, end + 1 - begin).append("  ");
            begin = end + 1;
        }
        out.append(item, begin);
    }
    out += items.empty() ? "" : "\n";
    out += close;
    return out;
}

} // namespace

std::string number(double value) {
    if (!std::isfinite(value))
        return "null";
    return value == 0 && std::signbit(value) ? "\"-0\"" : exactText(value);
}

std::string numbers(std::span<const double> values) {
    std::string out = "[";
    for (const double value : values)
        out.append(out.size() == 1 ? "" : ", ").append(number(value));
    return out + ']';
}

std::string text(std::string_view value) {
    // Qt prints only a whole document, so the brackets are taken off a list.
    const QJsonDocument list(QJsonArray{QString::fromUtf8(value.data(), std::ssize(value))});
    return list.toJson(QJsonDocument::Compact).sliced(1).chopped(1).toStdString();
}

std::string listOnOneLine(const Items& items) {
    return oneLine('[', items, ']');
}

std::string listOnLines(const Items& items) {
    return indented('[', items, ']');
}

Object& Object::add(const char* key, const std::string& value) {
    members_.push_back(text(key) + ": " + value);
    return *this;
}

Object& Object::addUnless(const std::string& usual, const char* key, const std::string& value) {
    return value == usual ? *this : add(key, value);
}

std::string Object::onOneLine() const {
    return oneLine('{', members_, '}');
}

std::string Object::onLines() const {
    return indented('{', members_, '}');
}

} // namespace aitken::json
