#include "link/foreign_requests.h"

namespace dam {

namespace {

/// A late reply has the form of a read if it holds three bytes, or two and a stray zero.
bool mayBeLateReply(QByteArrayView frame, const Request &request)
{
    return !request.isWrite() && (byteAt(frame, 2) == 3 || frame.back() == '\0');
}

} // namespace

void ForeignRequests::noteSent(const Request &request, const QByteArray &bytes)
{
    constexpr qsizetype mostRemembered = 32;
    if (m_sent.size() == mostRemembered)
        m_sent.removeFirst();
    m_sent.append({request, bytes});
}

bool ForeignRequests::hear(const QByteArray &bytes)
{
    constexpr qsizetype longestKept = 64;
    const QByteArray heard = m_heard + bytes;
    m_heard = heard.right(longestKept);
    for (qsizetype at = 0; at < heard.size(); ++at) {
        for (const Protocol protocol : {Protocol::Rtu, Protocol::Ascii, Protocol::Link1}) {
            if (isForeign(protocol, QByteArrayView(heard).sliced(at))) {
                m_heard.clear();
                return true;
            }
        }
    }
    return false;
}

bool ForeignRequests::isForeign(Protocol protocol, QByteArrayView bytes) const
{
    // Every form of computer link begins as the barest one does.
    const RequestMatch match = Framing::of(protocol, false).matchRequest(bytes);
    if (match.kind != Match::Whole || !match.request.block())
        return false;
    const QByteArrayView frame = bytes.first(match.size);
    if (protocol == Protocol::Rtu && mayBeLateReply(frame, match.request))
        return false;
    // An echo repeats what we sent, and so does the reply to a single write.
    return std::ranges::none_of(m_sent, [&](const auto &sent) {
        const bool isOurWrite = sent.first == match.request && match.request.isMirrored();
        return isOurWrite || sent.second.startsWith(frame);
    });
}

} // namespace dam
