#pragma once

#include "core/io/reading/text/choices.h"
#include "core/problem/formula/sweep_lines.h"
#include "core/study/study.h"

#include <QByteArray>
#include <QStringList>

#include <functional>

// The one reader for every format, which it tells apart by content. What it cannot read with certainty
// throws InputError.

namespace aitken {

struct Reading {
    Study study;
    QStringList warnings;    ///< whatever was skipped or assumed
    bool isDocument = false; ///< it was an .aitken document, and may be saved back to its file
    std::vector<Alternative> alternatives;
    QStringList sheets; ///< those of a workbook that hold anything
    QString sheet;
    std::optional<MethodKind> method; ///< that the text asks for, by its marks or by an interval
    /// Reads the same text with other options. Empty for a document, which leaves nothing open.
    std::function<Reading(const ReadOptions&, const ReadProgress&)> again;
};

/// `rhsPath` may name a file that holds b. Messages begin with the name of the file at fault.
Reading readFile(const QString& path, const QString& rhsPath = {}, const ReadOptions& options = {},
                 const ReadProgress& onProgress = {});
Reading readText(const QString& text, const ReadOptions& options = {});
Reading readBytes(const QByteArray& bytes, const ReadOptions& options = {});

/// For a text that is pasted over an open problem. Bare numbers are taken as that kind, if they can be, and a
/// single column as a sequence.
Reading readBeside(const Problem& open, const QString& text);
/// A way to read a text that has been refused.
struct Offer {
    Label button;
    ReadOptions options;
};
/// Those options with which `read` succeeds, each with another result.
std::vector<Offer> offersFor(const std::function<Reading(const ReadOptions&)>& read);
/// Only a matrix can be taken as another kind: as its eigenproblem, or as a chain. Throws InputError
/// otherwise.
Study takenAs(Study study, ProblemKind kind);
/// For a problem that has just been read: those settings that suit it, and the method that its marks ask for.
Settings settingsFor(const Reading& reading, Settings settings);

/// The cells of a pasted block, with short rows filled out by empty cells. Numbers lose their thousands
/// separators and get decimal points; anything else, an ambiguous 1,500 included, stays as it is.
std::vector<QStringList> splitBlock(const QString& text);

} // namespace aitken
