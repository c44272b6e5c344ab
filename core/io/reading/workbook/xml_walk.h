#pragma once

#include "core/io/reading/workbook/archive.h"

#include <QXmlStreamReader>

namespace aitken {

/// Calls `visit` at the start of each element of a part, which may read on to that element's end. Throws
/// InputError if the part is not sound XML. A missing part has no elements.
template <class Visit>
void forEachElement(const QByteArray& part, Visit visit) {
    QXmlStreamReader xml(part);
    while (!part.isEmpty() && !xml.atEnd()) {
        // No workbook declares entities, with which a small file could unfold without end.
        if (xml.readNext() == QXmlStreamReader::DTD)
            failDamagedWorkbook();
        if (xml.isStartElement())
            visit(xml);
    }
    if (xml.hasError())
        failDamagedWorkbook();
}

/// By its local name, whatever its prefix.
inline QString attributeOf(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& attribute : xml.attributes())
        if (attribute.name() == name)
            return attribute.value().toString();
    return {};
}

} // namespace aitken
