#pragma once

#include <QTest>
#include <hwy/targets.h>

namespace aitken::test {

/// For `initTestCase_data`: every test is then run with each instruction set that this processor has.
inline void addInstructionSets() {
    QTest::addColumn<qint64>("targets");
    const std::int64_t fallback = HWY_SCALAR | HWY_EMU128;
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets())
        QTest::newRow(hwy::TargetName(target)) << qint64{target | fallback};
}

/// For `init`.
inline void useInstructionSet() {
    QFETCH_GLOBAL(qint64, targets);
    hwy::SetSupportedTargetsForTest(targets);
}

} // namespace aitken::test
