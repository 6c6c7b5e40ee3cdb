#pragma once

#include "table/worksheet.h"
#include "table/zip_archive.h"

namespace dam {

/// An .xlsx file, for reading. Hidden sheets and charts do not count.
class Workbook
{
public:
    /// Of each sheet, and of what the sheets share.
    static constexpr qint64 unpackLimit = qint64(64) * 1024 * 1024;

    /// Whether the bytes are for open(), which may still refuse them.
    static bool claims(const QByteArray &bytes);
    static Result<Workbook> open(const QByteArray &bytes);

    const QStringList &sheetNames() const { return m_names; }
    /// The one that was in front when it was saved.
    const QString &activeSheet() const { return m_active; }
    Result<WorksheetRows> read(const QString &sheetName) const;

private:
    explicit Workbook(ZipArchive archive);
    Result<> readIndex();

    ZipArchive m_archive;
    WorkbookCommons m_commons;
    QStringList m_names;
    QStringList m_parts; // for each name
    QString m_active;
};

} // namespace dam
