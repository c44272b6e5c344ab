#include "ui/export/page_contents.h"

#include "core/base/vector.h"

namespace aitken {

int PageContents::addText(const QString& text) {
    if (!placesOfTexts_.contains(text)) {
        placesOfTexts_[text] = sizeOf(contents_);
        contents_ += text;
        bytes_ += text.toUtf8().size() + 5 * text.count(u'<'); // which is escaped
    }
    return placesOfTexts_[text];
}

int PageContents::addPicture(std::function<QString()> encode) {
    constexpr std::size_t mostPending = 4;
    if (pending_.size() == mostPending)
        collectOldest();
    pending_.emplace_back(sizeOf(contents_), std::async(std::launch::async, std::move(encode)));
    contents_.emplace_back();
    return pending_.back().first;
}

QJsonArray PageContents::finish() {
    while (!pending_.empty())
        collectOldest();
    return QJsonArray::fromStringList(contents_);
}

void PageContents::collectOldest() {
    auto& [place, picture] = pending_.front();
    bytes_ += (contents_[place] = picture.get()).size();
    pending_.pop_front();
}

} // namespace aitken
