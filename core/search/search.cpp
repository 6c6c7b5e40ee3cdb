#include "search/search.h"

#include "search/host_search.h"
#include "search/line_search.h"

#include <QThread>

#include <set>

namespace dam {

namespace {

// Each takes a socket and two threads, and a process may have only 1024 descriptors.
constexpr int mostAtOnce = 128;

SearchOptions withEachLineOnce(SearchOptions options)
{
    std::set<Place> places;
    options.endpoints.removeIf(
        [&](const Endpoint &endpoint) { return !places.emplace(endpoint).second; });
    return options;
}

class Search
{
public:
    Search(LinePool &lines, const Catalogue &catalogue, const SearchOptions &options,
           SearchReport &report)
        : m_lines(lines)
        , m_catalogue(catalogue)
        , m_options(options)
        , m_report(report)
        , m_start(Clock::system().now())
    {
    }

    Result<> run(const std::stop_token &stop)
    {
        const std::stop_callback forward(stop, [this] { m_stop.request_stop(); });
        const auto tell = m_report.onFinding;
        m_report.onFinding = [&](const Finding &finding) {
            tell(finding);
            if (m_options.stopsAtFirst && !finding.isDoubtful())
                m_stop.request_stop();
        };
        std::vector<std::unique_ptr<QThread>> workers(
            size_t(std::min<qsizetype>(mostAtOnce, m_options.endpoints.size())));
        for (auto &worker : workers) {
            worker.reset(QThread::create([this] { work(); }));
            worker->setStackSize(Line::threadStackSize);
            worker->start();
        }
        for (const auto &worker : workers)
            worker->wait();

        m_report.onFinding = tell;

        const std::scoped_lock lock(m_mutex);
        if (!m_failures.isEmpty() && m_failures.size() == m_options.endpoints.size())
            return m_failures.first();
        for (const Error &failure : std::as_const(m_failures))
            m_report.warn(failure);
        return {};
    }

private:
    void work()
    {
        for (qsizetype next = 0;
             !m_stop.stop_requested() && (next = m_next++) < m_options.endpoints.size();) {
            const Endpoint &endpoint = m_options.endpoints[next];
            const auto searched = searchEndpoint(endpoint);
            // Most addresses of a range are vacant, which is no news.
            const bool isVacant = !endpoint.isSerial() && searched.failedWith(Error::Unreachable);
            if (!searched && !isVacant && !searched.failedWith(Error::Cancelled)) {
                const std::scoped_lock lock(m_mutex);
                m_failures.append(searched.error());
            }
            if (!endpoint.isSerial())
                reportHosts(double(++m_hostsDone), endpoint);
        }
    }

    Result<> searchEndpoint(const Endpoint &endpoint)
    {
        const std::shared_ptr<Line> line = m_lines.line(endpoint);
        if (line->isListening())
            return listeningError(endpoint);
        const std::stop_token stop = m_stop.get_token();
        const QList<Protocol> &protocols = m_options.protocols;
        if (!endpoint.isSerial() && (protocols.isEmpty() || protocols.contains(Protocol::Tcp))) {
            const auto advance = [&](double fraction) {
                if (m_options.endpoints.size() == 1)
                    reportHosts(fraction, endpoint);
            };
            auto searched = searchHost(*line, m_catalogue, m_options, m_report, advance, stop);
            if (protocols.size() <= 1 || searched.failedWith(Error::Unreachable))
                return searched;
        }
        const auto turn = [&](const std::function<void(Master &)> &action) {
            line->run(Priority::Background, action, stop);
        };
        auto searched = LineSearch(*line, turn, m_catalogue, m_options, m_report, stop).run();
        m_report.setProgress(endpoint.toString(), 1, {}, {});
        return searched;
    }

    void reportHosts(double done, const Endpoint &latest)
    {
        const double fraction = done / double(m_options.endpoints.size());
        const Seconds elapsed = Clock::system().now() - m_start;
        m_report.setProgress({}, fraction, toDuration(elapsed * (1 - fraction) / fraction),
                             Text::plain(latest.toString()));
    }

    LinePool &m_lines;
    const Catalogue &m_catalogue;
    const SearchOptions &m_options;
    SearchReport &m_report;
    const TimePoint m_start;
    std::stop_source m_stop;
    std::atomic<qsizetype> m_next = 0;
    std::atomic<qsizetype> m_hostsDone = 0;
    std::mutex m_mutex;
    QList<Error> m_failures;
};

} // namespace

Result<> search(LinePool &lines, const Catalogue &catalogue, const SearchOptions &options,
                SearchReport &report, const std::stop_token &stop)
{
    return Search(lines, catalogue, withEachLineOnce(options), report).run(stop);
}

Text nothingFoundAdvice(const SearchOptions &options)
{
    if (std::ranges::none_of(options.endpoints, &Endpoint::isSerial))
        return Text::tr(
            "No module was found. Check the power, the cable, the range and the port number.");
    return Text::tr("No module was found. Check the power, try swapping DATA+ and DATA-, or search "
                    "patiently or thoroughly.");
}

} // namespace dam
