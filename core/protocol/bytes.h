#pragma once

#include <QByteArray>
#include <QList>

#include <optional>

namespace dam {

/// Register values; for coils and discrete inputs, one 0 or 1 each.
using Words = QList<quint16>;

inline quint8 byteAt(QByteArrayView bytes, qsizetype index)
{
    return quint8(bytes[index]);
}

// Modbus sends the high byte of a word first, and the lowest of eight bits first.
quint16 wordAt(QByteArrayView bytes, qsizetype index);
QByteArray packWords(const Words &words);
Words unpackWords(QByteArrayView bytes);
QByteArray packBits(const Words &bits);
Words unpackBits(QByteArrayView bytes, int count);

quint16 crc16(QByteArrayView bytes);
/// The bytes followed by their CRC, low byte first.
QByteArray withCrc(const QByteArray &bytes);
/// The low byte of the sum of the bytes.
quint8 byteSum(QByteArrayView bytes);

QByteArray toHexDigits(int value, int digits);
/// Unlike QByteArray::fromHex(), refuses anything but pairs of hex digits.
std::optional<QByteArray> fromHexDigits(QByteArrayView digits);

} // namespace dam
