#pragma once

#include <QStringDecoder>

#include <functional>
#include <optional>

namespace dam {

/// Cuts text into lines, in whatever pieces and encoding it comes.
class LineSplitter
{
public:
    using Receiver = std::function<void(const QString &line)>;

    /// A longer line is passed on in parts, which end between two words if there are any.
    explicit LineSplitter(qsizetype longestLine)
        : m_longestLine(longestLine)
    {
    }

    void read(QByteArrayView bytes, const Receiver &receive);
    void flush(const Receiver &receive);

private:
    qsizetype endOfPart(QByteArrayView line) const;

    const qsizetype m_longestLine;
    std::optional<QStringDecoder> m_wideDecoder;
    bool m_hasBegun = false;
    bool m_followsReturn = false;
    QByteArray m_rest;
};

} // namespace dam
