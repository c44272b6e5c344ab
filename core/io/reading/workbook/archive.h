#pragma once

#include "core/io/reading/text/choices.h"

#include <QXmlStreamReader>

#include <functional>
#include <memory>
#include <string_view>

struct zip;

namespace aitken {

bool isZipArchive(std::string_view bytes);

/// A zip archive in memory, which must outlive this. All that is taken from it counts against one limit.
class Archive {
public:
    /// Throws InputError if it is damaged.
    explicit Archive(std::string_view bytes);

    bool has(const QString& name) const;
    /// Empty if there is none of that name. Throws InputError if it is damaged, or past the limit.
    QByteArray part(const QString& name);

private:
    std::unique_ptr<zip, void (*)(zip*)> zip_;
    long long unpacked_ = 0;
};

/// Calls `visit` at the start of each element of a part, which may read on to that element's end. Throws
/// InputError if the part is not sound XML. A missing part has no elements.
void forEachElement(const QByteArray& part, const std::function<void(QXmlStreamReader&)>& visit,
                    const ReadProgress& onProgress = {});
/// By its local name, whatever its prefix.
QString attributeOf(const QXmlStreamReader& xml, QStringView name);

[[noreturn]] void failDamagedWorkbook();
[[noreturn]] void failPastUnpackedLimit();

} // namespace aitken
