#pragma once

#include "base/result.h"

#include <QStringConverter>

namespace dam {

/// Decodes text as people's editors save it: UTF-8 or UTF-16 with or without a byte-order mark,
/// or the Chinese Windows code page.
Result<QString> decodeText(const QByteArray &bytes);

/// By the first bytes. UTF-8 also stands for a code page.
QStringConverter::Encoding unicodeEncodingOf(const QByteArray &bytes);

struct DecodedText
{
    QString text;
    /// Says so if the encoding was a guess.
    Text notice;
};

/// As decodeText(), and also takes Windows-1252. That fits nearly any bytes, so it is only for
/// files whose words are never saved again.
Result<DecodedText> decodeTable(const QByteArray &bytes);

/// Says so if decodeText() takes the file as GBK, for which other code pages can pass.
Text gbkNoticeFor(const QString &path);

} // namespace dam
