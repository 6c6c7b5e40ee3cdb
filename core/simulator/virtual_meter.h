#pragma once

#include "simulator/outlet.h"
#include "simulator/virtual_output.h"

#include <QStringList>

#include <mutex>

namespace dam::sim {

/// A SCPI multimeter that measures whatever its leads are on. Thread-safe.
class VirtualMeter final : public Outlet
{
public:
    explicit VirtualMeter(Clock &clock, QByteArray identity = "DAM Studio,Simulated meter,0,1.0",
                          QByteArray lineEnd = "\n");

    std::unique_ptr<Peer> connect() override;

    /// At other settings it hears garbage, which spoils the command after it.
    void listenOnlyAt(const SerialSettings &settings) { m_serial = settings; }
    void attach(Terminals terminals);
    /// The next reading is answered with this instead; an empty one with silence.
    void answerOnce(const QByteArray &reply, Duration delay = {});
    /// As with REL left on: it is taken off each reading until a reset.
    void setOffset(double offset) { m_offset = offset; }
    /// Commands with these letters are not carried out, and go into the error queue.
    void refuse(const QByteArray &part);
    QByteArrayList commandsHeard() const;

private:
    class Session;

    struct Reply
    {
        QByteArray text;
        Duration delay{};
    };

    Reply respond(const QByteArray &command);
    Reply measure();

    Clock &m_clock;
    const QByteArray m_identity;
    const QByteArray m_lineEnd;
    std::optional<SerialSettings> m_serial;
    mutable std::mutex m_mutex;
    Terminals m_terminals;
    QList<Reply> m_scripted;
    QByteArrayList m_heard;
    QByteArray m_refused;
    bool m_hasError = false;
    std::atomic<double> m_offset = 0;
    std::atomic<bool> m_measuresCurrent = false;
};

} // namespace dam::sim
