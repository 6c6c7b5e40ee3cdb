#pragma once

#include "base/result.h"

#include <QMap>

#include <memory>

struct zip;

namespace dam {

/// Files by their names.
using ZipParts = QMap<QString, QByteArray>;

/// A ZIP archive in memory, of which only so much may be unpacked.
class ZipArchive
{
public:
    static Result<ZipArchive> open(const QByteArray &bytes, qint64 unpackLimit);
    static Result<QByteArray> pack(const ZipParts &parts);

    /// Empty for a file that it does not have. The limit is for each file.
    Result<QByteArray> read(const QString &name) const;

private:
    QByteArray m_bytes; // libzip reads from these
    std::shared_ptr<zip> m_zip;
    qint64 m_unpackLimit = 0;
};

Error damagedWorkbookError();
Error oversizedWorkbookError(qint64 limit);

} // namespace dam
