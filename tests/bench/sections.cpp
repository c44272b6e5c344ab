#include "tests/bench/sections.h"

#include "tests/bench/measurement.h"

#include <QCoreApplication>

#include <iostream>

namespace aitken::bench {

int runSections(const std::vector<Section>& sections) {
    const QStringList names = QCoreApplication::arguments().mid(1);
    try {
        for (const QString& name : names)
            require(std::ranges::count(sections, name, &Section::name) > 0, "There is no such section.");
        for (const Section& section : sections)
            if (names.isEmpty() || names.contains(section.name))
                section.measure();
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    return 0;
}

} // namespace aitken::bench
