#include "base/text_encoding.h"

#include "base/files.h"

#include <QStringDecoder>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <iconv.h>
#endif

namespace dam {

namespace {

// Qt 6.4 has no GBK codec unless it was built with ICU, so the system's converter is used.
std::optional<QString> decodeGbk(QByteArray bytes)
{
#ifdef Q_OS_WIN
    constexpr UINT gb18030 = 54936;
    constexpr UINT gbk = 936; // its older part, for a system that lacks the whole
    std::wstring wide(size_t(bytes.size()), L'\0');
    for (const UINT codePage : {gb18030, gbk}) {
        const int size = MultiByteToWideChar(codePage, MB_ERR_INVALID_CHARS, bytes.data(),
                                             int(bytes.size()), wide.data(), int(wide.size()));
        if (size > 0)
            return QString::fromWCharArray(wide.data(), size);
    }
    return std::nullopt;
#else
    iconv_t converter = iconv_open("UTF-8", "GB18030");
    if (reinterpret_cast<qintptr>(converter) == -1)
        return std::nullopt;
    QByteArray utf8(bytes.size() * 2, Qt::Uninitialized);
    char *in = bytes.data();
    char *out = utf8.data();
    auto inLeft = size_t(bytes.size());
    auto outLeft = size_t(utf8.size());
    iconv(converter, &in, &inLeft, &out, &outLeft);
    iconv_close(converter);
    if (inLeft != 0)
        return std::nullopt;
    return QString::fromUtf8(utf8.constData(), utf8.size() - qsizetype(outLeft));
#endif
}

std::optional<QString> decodeUnicode(const QByteArray &bytes)
{
    QStringDecoder decoder(unicodeEncodingOf(bytes), QStringConverter::Flag::Stateless);
    const QString text = decoder(bytes);
    if (decoder.hasError())
        return std::nullopt;
    return text;
}

bool mayBeInCodePage(const QByteArray &bytes)
{
    return unicodeEncodingOf(bytes) == QStringConverter::Utf8 && !bytes.contains('\0');
}

// Everyday Chinese has both bytes of each character above 0xA0. An accented letter in a Western
// word is mostly followed by a plain one, and that pair is sound GBK too.
bool looksChinese(const QByteArray &bytes)
{
    qsizetype lead = 0;
    for (qsizetype i = 0; i < bytes.size(); ++i) {
        if (quint8(bytes[i]) < 0x80)
            continue;
        ++i;
        const bool isPair = i < bytes.size() && quint8(bytes[i]) > 0xA0;
        lead += isPair ? 1 : -1;
    }
    return lead > 0;
}

// It is Latin-1 but for these, from 0x80 on.
QString decodeWindows1252(const QByteArray &bytes)
{
    constexpr QStringView extras = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    QString text = QString::fromLatin1(bytes);
    for (QChar &character : text) {
        if (const int extra = character.unicode() - 0x80; extra >= 0 && extra < extras.size())
            character = extras[extra];
    }
    return text;
}

Text guessNotice(const QString &encoding)
{
    return Text::tr("The file is not Unicode, and was read as %1. If its words look wrong, save it "
                    "as UTF-8.")
        .arg(encoding);
}

Error unknownEncoding()
{
    return {Error::BadInput, Text::tr("The text is not UTF-8, UTF-16 or GBK."),
            Text::tr("Save the file as UTF-8.")};
}

} // namespace

QStringConverter::Encoding unicodeEncodingOf(const QByteArray &bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return *marked;
    // Our files start with an ASCII character, which UTF-16 pads with a zero byte.
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0))
        return bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    return QStringConverter::Utf8;
}

Result<QString> decodeText(const QByteArray &bytes)
{
    if (const auto text = decodeUnicode(bytes))
        return *text;
    if (const auto chinese = mayBeInCodePage(bytes) ? decodeGbk(bytes) : std::nullopt)
        return *chinese;
    return unknownEncoding();
}

Result<DecodedText> decodeTable(const QByteArray &bytes)
{
    if (const auto text = decodeUnicode(bytes))
        return DecodedText{*text};
    if (!mayBeInCodePage(bytes))
        return unknownEncoding();
    if (const auto chinese = looksChinese(bytes) ? decodeGbk(bytes) : std::nullopt)
        return DecodedText{*chinese, guessNotice(u"GBK"_s)};
    return DecodedText{decodeWindows1252(bytes), guessNotice(u"Windows-1252"_s)};
}

Text gbkNoticeFor(const QString &path)
{
    // A pipe can be read only once.
    if (!QFileInfo(path).isFile())
        return {};
    const auto bytes = readFile(path, largestOwnFile);
    if (!bytes || decodeUnicode(*bytes) || !decodeText(*bytes))
        return {};
    return Text::tr("%1: %2").arg(QDir::toNativeSeparators(path), guessNotice(u"GBK"_s));
}

} // namespace dam
