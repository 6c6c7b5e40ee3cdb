#pragma once

#include "simulator/virtual_module.h"

namespace dam::sim {

/// A module's end of a serial line: it picks requests out of the bytes, and frames the answers.
/// It shares only the checksums with the client's framing, so that each can test the other.
class SerialListener
{
public:
    explicit SerialListener(std::shared_ptr<VirtualModule> module);

    VirtualModule &module() const { return *m_module; }

    struct Response
    {
        QByteArray bytes;
        SerialSettings settings;
    };
    QList<Response> hear(const QByteArray &bytes, const SerialSettings &settings);
    /// After a silence, what came before is no part of the next frame.
    void forget() { m_heard.clear(); }

private:
    struct Heard
    {
        int address = 0;
        QByteArray request;
        bool hasBadSum = false;
    };

    std::optional<Heard> takeRtu();
    std::optional<Heard> takeAscii();
    std::optional<Heard> takeLink(const Station &station);

    std::shared_ptr<VirtualModule> m_module;
    QByteArray m_heard;
};

} // namespace dam::sim
