#pragma once

#include "base/text.h"
#include "ui/widgets/prompts/prompt.h"

namespace dam::ui {

struct FileKind
{
    Text name;
    QString suffix;
    /// It may be a workbook instead.
    bool isTable = false;
};

FileKind csvFiles();
FileKind tableFiles();
FileKind pdfFiles();
FileKind textFiles();

/// Where the dialogs for files open: beside the plant's file. Empty leaves it to the system.
void setDocumentFolder(const QString &folder);

/// Runs only if the user has chosen a file.
using PathHandler = std::function<void(const QString &path)>;

void askFileToOpen(const PromptContext &context, const FileKind &kind, const PathHandler &then);
/// Asks before a file that exists is taken.
void askFileToSave(const PromptContext &context, const FileKind &kind, const QString &suggestion,
                   const PathHandler &then);
/// Asks where, and saves what `content` gives.
void saveAs(const PromptContext &context, const FileKind &kind, const QString &suggestion,
            const std::function<QByteArray()> &content);

} // namespace dam::ui
