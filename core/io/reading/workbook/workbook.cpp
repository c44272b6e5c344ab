#include "core/io/reading/workbook/workbook.h"

#include "core/base/input_error.h"

namespace aitken {

std::vector<Worksheet> readWorkbook(std::string_view bytes, const ReadProgress& onProgress) {
    Archive archive(bytes);
    const bool isOds = archive.part("mimetype").startsWith("application/vnd.oasis.opendocument.spreadsheet");
    std::optional<std::vector<Worksheet>> found =
        isOds ? readOds(archive, onProgress) : readXlsx(archive, onProgress);
    if (!found)
        throw InputError(
            Message::tr("This is a zip archive, or a document that is no .xlsx or .ods workbook. Unpack "
                        "it and open the file inside, or copy and paste the numbers."));
    std::vector<Worksheet> sheets = std::move(*found);
    std::erase_if(sheets, [](const Worksheet& sheet) { return sheet.isEmpty(); });
    if (sheets.empty())
        throw InputError(Message::tr("Every sheet of this workbook is empty."));
    return sheets;
}

} // namespace aitken
