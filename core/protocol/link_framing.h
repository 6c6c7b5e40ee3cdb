#pragma once

#include "protocol/framing.h"

namespace dam {

/// Mitsubishi FX computer link. Coil n is the relay Mn: it is read with WR, written alone with BW,
/// and written with its whole group with WW. The payload of a frame is its control character
/// followed by its data.
class LinkFraming final : public Framing
{
public:
    struct Options
    {
        bool sum = true;
        bool lineEnd = false; ///< format 4
    };

    explicit LinkFraming(Options options);

    Result<QByteArray> encode(int address, quint16 transaction,
                              const Request &request) const override;
    Match match(QByteArrayView bytes, const Request &request) const override;
    RequestMatch matchRequest(QByteArrayView bytes) const override;
    bool answers(const Frame &frame, const Request &request) const override;
    Result<Words> decode(const Frame &frame, const Request &request) const override;
    int replySize(const Request &request) const override;

private:
    QByteArray sumOf(QByteArrayView body) const;
    QByteArray lineEnd() const;

    Options m_options;
};

} // namespace dam
