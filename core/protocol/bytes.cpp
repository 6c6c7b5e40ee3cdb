#include "protocol/bytes.h"

#include <QtEndian>

#include <algorithm>
#include <cctype>

namespace dam {

quint16 wordAt(QByteArrayView bytes, qsizetype index)
{
    return qFromBigEndian<quint16>(bytes.sliced(index, 2).data());
}

QByteArray packWords(const Words &words)
{
    QByteArray bytes(words.size() * 2, Qt::Uninitialized);
    if (!words.isEmpty())
        qToBigEndian<quint16>(words.constData(), words.size(), bytes.data());
    return bytes;
}

Words unpackWords(QByteArrayView bytes)
{
    Words words(bytes.size() / 2);
    if (!words.isEmpty())
        qFromBigEndian<quint16>(bytes.data(), words.size(), words.data());
    return words;
}

QByteArray packBits(const Words &bits)
{
    QByteArray bytes((bits.size() + 7) / 8, '\0');
    for (qsizetype i = 0; i < bits.size(); ++i) {
        if (bits[i] != 0)
            bytes[i / 8] = char(bytes[i / 8] | (1 << (i % 8)));
    }
    return bytes;
}

Words unpackBits(QByteArrayView bytes, int count)
{
    Words bits(count);
    for (int i = 0; i < count; ++i)
        bits[i] = (byteAt(bytes, i / 8) >> (i % 8)) & 1;
    return bits;
}

quint16 crc16(QByteArrayView bytes)
{
    constexpr quint16 polynomial = 0xA001; // not one of those that qChecksum() offers
    quint16 crc = 0xFFFF;
    for (const char byte : bytes) {
        crc ^= quint8(byte);
        for (int bit = 0; bit < 8; ++bit)
            crc = (crc & 1) ? (crc >> 1) ^ polynomial : crc >> 1;
    }
    return crc;
}

QByteArray withCrc(const QByteArray &bytes)
{
    return bytes + packWords({qbswap(crc16(bytes))});
}

quint8 byteSum(QByteArrayView bytes)
{
    quint8 sum = 0;
    for (const char byte : bytes)
        sum += quint8(byte);
    return sum;
}

QByteArray toHexDigits(int value, int digits)
{
    return QByteArray::number(value, 16).toUpper().rightJustified(digits, '0');
}

std::optional<QByteArray> fromHexDigits(QByteArrayView digits)
{
    const auto isHex = [](char digit) { return std::isxdigit(quint8(digit)) != 0; };
    if (digits.size() % 2 != 0 || !std::ranges::all_of(digits, isHex))
        return std::nullopt;
    return QByteArray::fromHex(digits.toByteArray());
}

} // namespace dam
