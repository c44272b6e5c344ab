#include "core/io/reading/workbook/archive.h"

#include "core/base/input_error.h"
#include "core/io/reading/text/file_limits.h"

#include <zip.h>

#include <utility>

namespace aitken {

bool isZipArchive(std::string_view bytes) {
    return bytes.starts_with("PK\x03\x04");
}

Archive::Archive(std::string_view bytes) : zip_(nullptr, zip_discard) {
    zip_source_t* const source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    zip_.reset(source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
    if (!zip_) {
        zip_source_free(source);
        failDamagedWorkbook();
    }
}

bool Archive::has(const QString& name) const {
    return zip_name_locate(zip_.get(), name.toUtf8().constData(), ZIP_FL_NOCASE) >= 0;
}

QByteArray Archive::part(const QString& name) {
    const zip_int64_t index = zip_name_locate(zip_.get(), name.toUtf8().constData(), ZIP_FL_NOCASE);
    zip_stat_t facts;
    if (index < 0 || zip_stat_index(zip_.get(), index, 0, &facts) != 0)
        return {};
    if (std::cmp_greater(facts.size, maxUnpackedBytes - unpacked_))
        failPastUnpackedLimit();
    const auto size = static_cast<qsizetype>(facts.size);
    unpacked_ += size;
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(zip_.get(), index, 0),
                                                                 zip_fclose);
    QByteArray content(size, Qt::Uninitialized);
    // Reading past the stated size checks both that size and the checksum.
    char more = 0;
    if (!file || zip_fread(file.get(), content.data(), size) != size || zip_fread(file.get(), &more, 1) != 0)
        failDamagedWorkbook();
    return content;
}

void forEachElement(const QByteArray& part, const std::function<void(QXmlStreamReader&)>& visit,
                    const ReadProgress& onProgress) {
    QXmlStreamReader xml(part);
    while (!part.isEmpty() && !xml.atEnd()) {
        // No workbook declares entities, with which a small file could unfold without end.
        if (xml.readNext() == QXmlStreamReader::DTD)
            failDamagedWorkbook();
        if (xml.isStartElement())
            visit(xml);
        if (onProgress)
            onProgress(static_cast<double>(xml.characterOffset()) / static_cast<double>(part.size()));
    }
    if (xml.hasError())
        failDamagedWorkbook();
}

QString attributeOf(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& attribute : xml.attributes())
        if (attribute.name() == name)
            return attribute.value().toString();
    return {};
}

void failDamagedWorkbook() {
    throw InputError(
        Message::tr("This workbook or archive is damaged, cut short or locked by a password. Save it "
                    "again, or copy and paste its cells."));
}

void failPastUnpackedLimit() {
    throw InputError(Message::tr("Unpacked, the workbook is past the limit of %1 MB. Save the sheet as CSV.")
                         .arg(maxUnpackedBytes / 1'000'000));
}

} // namespace aitken
