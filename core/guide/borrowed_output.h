#pragma once

#include "control/verified_write.h"

namespace dam {

/// Where an output is left when a sequence or a calibration is over.
enum class Ending { Hold, Return, Rest };

inline constexpr Names<Ending, 3> endingNames{
    {{Ending::Hold, "hold"}, {Ending::Return, "return"}, {Ending::Rest, "rest"}}};

Text titleOf(Ending ending);

/// An analog output that a procedure drives for a while and then hands back. All its writes are one
/// entry of the change log, and a note says where it belongs if the program is killed.
class BorrowedOutput
{
public:
    /// Values are meant in `range`. If the channel turns out to have another, nothing is written.
    BorrowedOutput(ModuleClient &client, const Point &point, const Range &range);

    const Point &point() const { return m_point; }

    /// Takes the module over, and notes where the output stands. `ifKilled` is what the next run
    /// will do with it. Call leave() after this has succeeded.
    Result<> take(WorkKind kind, Ending ifKilled);
    Result<> set(double value);
    /// Waits, and fails if the output is taken over meanwhile. Even with no time left, it looks for
    /// a trip now and then.
    Result<> holdUntil(TimePoint time);
    /// Fails if a trip, a restart or another master has taken the output over.
    Result<> check();
    /// Works after a cancel too. An output that has been taken over is left alone. Returns
    /// `outcome`, with a word added if the output is not where it should be.
    Result<> leave(Ending ending, const Result<> &outcome);

private:
    Write writeFor(double value) const;
    Write writeAt(Ending ending) const;
    /// Takes the output as it was last read for the one to return to.
    void rememberPresent();
    UnfinishedWork returnTo(Ending ending) const;
    Result<> noteReturn();
    Result<> noteProgress(const QList<qint64> &codes);
    WriteResult write(ModuleClient &client, const Write &write);
    Result<> checkOverrides();
    /// Whether it still holds a code that was written here.
    Result<bool> isStillOurs(ModuleClient &client) const;
    Result<bool> putBack(const Write &back);
    Result<> handBack(Ending ending, const Result<> &outcome);

    ModuleClient &m_client;
    const Point &m_point;
    const Range &m_range;
    WorkKind m_kind = WorkKind::Sequence;
    std::shared_ptr<const UnfinishedWork> m_earlier;
    Ending m_ifKilled = Ending::Hold;
    TimePoint m_notedAt;
    Words m_before;
    /// What the output may hold: more than one code after a write that was possibly done.
    QList<qint64> m_codes;
    bool m_isTouched = false;
    PointList m_overrideCauses;
    const Point *m_override = nullptr;
    TimePoint m_checkedAt;
};

/// The range of an analog output, freshly read. Fails for any other point.
Result<const Range *> readOutputRange(ModuleClient &client, const Point &point);

} // namespace dam
