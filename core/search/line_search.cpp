#include "search/line_search.h"

#include "link/diagnosis.h"

namespace dam {

namespace {

constexpr auto firstListen = 200ms;
constexpr int garbledLooksForDoubt = 3;

Duration estimateOf(const QList<Sweep> &sweeps)
{
    Duration total{};
    for (const Sweep &sweep : sweeps)
        total += sweep.estimate();
    return total;
}

} // namespace

LineSearch::LineSearch(Exchange &exchange, Turn turn, const Catalogue &catalogue,
                       const SearchOptions &options, SearchReport &report, std::stop_token stop)
    : m_exchange(exchange)
    , m_turn(std::move(turn))
    , m_catalogue(catalogue)
    , m_options(options)
    , m_report(report)
    , m_stop(std::move(stop))
    , m_sweeps(planSweeps(options, exchange.endpoint()))
    , m_totalEstimate(estimateOf(m_sweeps))
{
}

Result<> LineSearch::run()
{
    auto searched = runSweeps();
    if (!searched.failedWith(Error::Crowded))
        return searched;
    m_report.giveWay(m_exchange.endpoint());
    return {};
}

Result<> LineSearch::runSweeps()
{
    if (m_sweeps.isEmpty()) {
        return Error{Error::BadInput,
                     Text::tr("These options leave nothing to search on %1.")
                         .arg(m_exchange.endpoint().toString()),
                     Text::tr("Check the protocol, the addresses and the data bits.")};
    }
    reportProgress();
    if (auto listened = listenForOtherMasters(m_sweeps.first().setting); !listened)
        return listened;
    while (!m_sweeps.isEmpty()) {
        const qsizetype foundBefore = m_found.size();
        const auto swept = runSweep();
        // An adapter that lacks one format may still have the others.
        if (!swept && !swept.failedWith(Error::BadInput))
            return swept;
        m_sweeps.removeFirst();
        // Modules on one line mostly share their settings.
        if (m_found.size() > foundBefore)
            std::stable_partition(m_sweeps.begin(), m_sweeps.end(), [this](const Sweep &sweep) {
                return sweep.hasSettingOf(m_found.last());
            });
    }
    return {};
}

Result<> LineSearch::listenForOtherMasters(const Station &setting)
{
    m_turn([](Master &master) { // From before the search.
        master.takeOverheard();
        master.forgetOtherMaster();
    });
    const auto heard = listen(setting, firstListen);
    if (!heard)
        return heard.error();
    if (heard->isGarbled || !heard->senders.isEmpty())
        return meetOtherMaster();
    return {};
}

Result<> LineSearch::meetOtherMaster()
{
    if (!m_options.line.isShared)
        return crowdedError(m_exchange.endpoint());
    if (!std::exchange(m_isCrowded, true))
        m_report.warn(Error{Error::Garbled, otherMasterWarning(), {}}.about(
            m_exchange.endpoint().toString()));
    return {};
}

Result<> LineSearch::runSweep()
{
    // A second look may put addresses back, so the tail is not always the end.
    for (bool hasListened = false; !hasListened || !m_sweeps.first().addresses.isEmpty();) {
        Sweep &sweep = m_sweeps.first();
        hasListened = sweep.addresses.isEmpty();
        if (hasListened && m_sweeps.size() > 1 && m_sweeps[1].hasSettingOf(sweep.setting))
            break; // the next sweep goes on listening
        const Station station =
            sweep.setting.withAddress(hasListened ? 0 : sweep.addresses.takeFirst());
        if (!hasListened && isSettled(station))
            continue;

        const auto heard =
            hasListened ? listen(sweep.setting, sweep.tail) : probe(station, sweep.listen);
        if (!heard)
            return heard.error();
        if (auto followed = examineOverheard(*heard); !followed)
            return followed;
        reportProgress();
    }
    return {};
}

Result<Overheard> LineSearch::probe(const Station &station, Duration listen)
{
    const Request request = identityRequest(station.protocol);
    const TimePoint now = m_exchange.clock().now();
    m_recent.removeIf([&](const Probed &probed) {
        return probed.answerableUntil < now || probed.station == station;
    });
    auto heard =
        overhear([&](Master &master) { return master.probe(station, request, listen, m_stop); });
    const Duration replyTime = station.wireTime(station.framing().replySize(request));
    m_recent.append({station, m_exchange.clock().now() + m_options.patience() + replyTime});
    return heard;
}

Result<Overheard> LineSearch::listen(const Station &setting, Duration duration)
{
    return overhear([&](Master &master) {
        return master.listen(setting, identityRequest(setting.protocol), duration, m_stop);
    });
}

Result<Overheard> LineSearch::overhear(const std::function<Result<>(Master &)> &action)
{
    for (;;) {
        Result<> outcome = Error::cancelled();
        Overheard heard;
        m_turn([&](Master &master) {
            outcome = action(master);
            heard = outcome ? master.takeOverheard() : Overheard();
        });
        if (outcome)
            return heard;
        if (!outcome.failedWith(Error::Deferred))
            return outcome.error();
        m_exchange.clock().sleepUntil(m_exchange.clock().now() + Exchange::deferral, m_stop);
    }
}

Result<> LineSearch::examineOverheard(const Overheard &overheard)
{
    bool needsSecondLook = overheard.isDisturbed;
    for (const Station &sender : overheard.senders) {
        if (isSettled(sender) || sender.address < sender.lowestAddress()
            || (!m_options.addresses.isEmpty() && !m_options.addresses.contains(sender.address))) {
            continue;
        }
        const auto confirmed = confirm(sender);
        if (!confirmed)
            return confirmed.error();
        // Confirming takes a while, and must not let the other recent probes drop out of sight.
        for (Probed &probed : m_recent)
            probed.answerableUntil =
                std::max(probed.answerableUntil, m_exchange.clock().now() + Exchange::deferral);
        needsSecondLook = needsSecondLook || !*confirmed;
    }
    if (!needsSecondLook)
        return {};
    return lookAgain();
}

// Once the slow module is found, the other suspects only need their quick probe again.
Result<> LineSearch::lookAgain()
{
    QList<Probed> suspects = std::exchange(m_recent, {});
    suspects.removeIf([this](const Probed &probed) { return isSettled(probed.station); });
    while (!suspects.isEmpty()) {
        const auto isThere = lookPatiently(suspects.takeLast().station);
        if (!isThere)
            return isThere.error();
        const auto isOfThisSweep = [this](const Probed &probed) {
            return m_sweeps.first().hasSettingOf(probed.station);
        };
        if (*isThere && std::ranges::all_of(suspects, isOfThisSweep))
            break;
    }
    while (!suspects.isEmpty())
        m_sweeps.first().addresses.prepend(suspects.takeLast().station.address);
    m_recent.clear();
    return {};
}

Result<bool> LineSearch::lookPatiently(const Station &station)
{
    m_lookedAt.append(station);
    for (int look = 0; look < garbledLooksForDoubt; ++look) {
        const auto heard = probe(station, m_options.patience());
        if (!heard)
            return heard.error();
        if (heard->senders.contains(station)) {
            auto confirmed = confirm(station);
            if (!confirmed || *confirmed)
                return confirmed;
        } else if (!heard->isGarbled || m_isCrowded) {
            return false;
        }
    }
    // Garbage that also comes unasked says nothing about this address.
    const auto unasked = listen(station, firstListen);
    if (!unasked)
        return unasked.error();
    if (unasked->isGarbled) {
        if (const auto met = meetOtherMaster(); !met)
            return met.error();
        return false;
    }
    record(station, {},
           Text::tr("Something answers here, but always garbled: possible address clash."));
    return true;
}

Result<bool> LineSearch::confirm(const Station &station)
{
    Station patient = m_options.stationFor(station);
    patient.retries = 1;
    const auto identity = identify(m_exchange, patient.givingWay(), m_catalogue, nullptr, m_stop);
    if (identity.failedWith(Error::Garbled) && identity.error().deviceCode != 0)
        return findLinkFormat(station, identity.error());
    if (identity.failedWith(Error::NoAnswer) || identity.failedWith(Error::Garbled))
        return false;
    if (identity.failedWith(Error::Busy)) {
        record(station, {}, identity.error().text());
        return true;
    }
    if (!identity)
        return identity.error();
    record(station, *identity, {});
    return true;
}

// A NAK about the frame shows a device at this station, but not the format that it speaks.
Result<bool> LineSearch::findLinkFormat(const Station &station, const Error &refusal)
{
    for (const Protocol protocol : {Protocol::Link1, Protocol::Link4}) {
        for (const bool sumCheck : {true, false}) {
            Station other = station;
            other.protocol = protocol;
            other.sumCheck = sumCheck;
            if (other == station)
                continue;
            const auto identity = identify(m_exchange, m_options.stationFor(other).withoutRetries(),
                                           m_catalogue, nullptr, m_stop);
            if (identity.failedWith(Error::NoAnswer) || identity.failedWith(Error::Garbled))
                continue;
            if (!identity)
                return identity.error();
            record(other, *identity, {});
            return true;
        }
    }
    record(station, {}, refusal.text());
    return true;
}

void LineSearch::record(const Station &station, const Identity &identity, const Text &doubt)
{
    m_found.append(station);
    m_report.add(
        {{m_exchange.endpoint(), m_options.stationFor(station), identity.model}, identity, doubt});
}

// A virtual port ignores parity, so a module would otherwise be found once for each.
bool LineSearch::isSettled(const Station &station) const
{
    return m_lookedAt.contains(station) || std::ranges::any_of(m_found, [&](const Station &found) {
               return found.reachesSameDeviceAs(station);
           });
}

void LineSearch::reportProgress()
{
    const Duration left = estimateOf(m_sweeps);
    const Station &setting = m_sweeps.first().setting;
    const Endpoint &endpoint = m_exchange.endpoint();
    const Text place =
        Text::list({Text::plain(endpoint.toString()), titleOf(setting.protocol),
                    Text::plain(endpoint.isSerial() ? setting.serial.toString() : QString())});
    m_report.setProgress(endpoint.toString(), 1 - Seconds(left) / Seconds(m_totalEstimate), left,
                         place);
}

} // namespace dam
