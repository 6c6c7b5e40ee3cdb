#include "trial/visual_check.h"

#include "catalogue/model_editor.h"
#include "catalogue/value_format.h"
#include "catalogue/value_parser.h"
#include "control/takeover.h"
#include "control/verified_write.h"
#include "control/write_procedure.h"

namespace dam {

namespace {

/// The write that would put the point's words back, also if they are no valid value.
std::optional<Write> asFoundIn(const Snapshot &snapshot, const Point &point)
{
    const Words &words = snapshot.sample(point).words;
    if (words.isEmpty())
        return std::nullopt;
    return Write::ofWords(point, words, snapshot.reading(point).range);
}

/// Settings that are changed in a given order, and put back in the reverse one.
class BorrowedSettings
{
public:
    explicit BorrowedSettings(ModuleClient &client)
        : m_client(client)
    {
    }

    /// Call giveBack() afterwards, whatever comes of it.
    Result<> change(const Assignments &assignments)
    {
        // Otherwise the values that a killed run left would be taken for the ones to return to.
        if (auto repaired = setPoints(m_client, {}); !repaired)
            return repaired;
        const auto writes = writesOf(assignments);
        if (!writes)
            return writes.error();
        if (auto noted = note(*writes); !noted)
            return noted;
        for (const Write &write : *writes) {
            const auto old = asFoundIn(m_client.snapshot(), *write.point);
            const WriteResult result = writePoints(m_client, {write});
            if (old && result.outcome != WriteOutcome::NotDone)
                m_undo.prepend(*old);
            if (!result.status)
                return result.status;
        }
        return {};
    }

    Result<> giveBack()
    {
        ModuleClient committed = m_client.uncancellable();
        for (; !m_undo.isEmpty(); m_undo.removeFirst()) {
            if (const WriteResult result = writePoints(committed, {m_undo.first()}); !result.status)
                return result.status.error().with(describeLeftOver());
        }
        if (m_isNoted)
            closeNote(m_client.state(), m_earlier, m_earlier ? m_earlier->asked : Assignments());
        return {};
    }

private:
    Text describeLeftOver() const
    {
        Assignments left;
        for (const Write &write : m_undo)
            left.append(write.toAssignment());
        return Text::sentences(
            {Text::tr("Still to be put back: %1.").arg(describeAssignments(left)),
             Text::tr("Finishing the unfinished work does that.")});
    }

    Result<QList<Write>> writesOf(const Assignments &assignments)
    {
        QList<Write> writes;
        for (const Assignment &assignment : assignments) {
            const Point &point = *m_client.snapshot().model()->point(assignment.point);
            if (const auto read = m_client.read({&point}); !read)
                return read.error();
            if (const auto writable = m_client.snapshot().checkWritable(point); !writable)
                return writable.error();
            const Range *range = m_client.snapshot().reading(point).range;
            const auto value = parseValue(point, assignment.value, range);
            if (!value)
                return value.error();
            writes.append({&point, *value, range});
        }
        return writes;
    }

    Result<> note(const QList<Write> &writes)
    {
        const Snapshot before = m_client.snapshot();
        m_earlier = before.ownWork();
        UnfinishedWork work{.kind = WorkKind::Calibration,
                            .asked = m_earlier ? m_earlier->asked : Assignments()};
        for (const Write &write : writes) {
            if (const auto found = asFoundIn(before, *write.point))
                work.repairs.append(repairOf(*found, {write}));
            // A later run could not ask for a locked point or an invalid value, though it may
            // repair either.
            const auto old = before.asWrite(write.point);
            if (old && !before.isLocked(*write.point)
                && std::ranges::count(work.asked, write.point->name, &Assignment::point) == 0)
                work.asked.append(old->toAssignment());
        }
        m_isNoted = true;
        return noteWork(m_client.state(), work);
    }

    ModuleClient &m_client;
    std::shared_ptr<const UnfinishedWork> m_earlier;
    bool m_isNoted = false;
    QList<Write> m_undo;
};

Correction correctionOfVisualCheck(const Model &model, const Assumption &assumption)
{
    const Text claim = Text::tr("It is the other way round from this: %1").arg(assumption.claim);
    ModelEditor editor(model);
    for (const QString &name : assumption.trial.correction.keys()) {
        if (const Point *point = model.point(name))
            editor.setKeys(*point, assumption.trial.correction[name].toObject());
    }
    editor.setClaim(assumption, claim);
    return {claim, editor.definition()};
}

Result<TrialFinding> askWhatIsSeen(ModuleClient &client, const Assumption &assumption,
                                   Witness &witness)
{
    const Model &model = *client.snapshot().model();
    const Trial &trial = assumption.trial;
    Text question = trial.question;
    if (const Point *shown = model.point(trial.shown)) {
        if (const auto read = client.read({shown}); !read)
            return read.error();
        question = question.arg(displayText(*shown, client.snapshot().reading(*shown)));
    }
    const bool hasOtherWay = !trial.otherAnswer.isEmpty() && !trial.correction.isEmpty();
    QList<Text> answers{Text::tr("Yes")};
    if (hasOtherWay)
        answers << trial.otherAnswer << Text::tr("Something else");
    else
        answers << Text::tr("No");
    const auto answer = witness.choose(question, answers);
    if (!answer)
        return answer.error();
    TrialFinding finding{
        *answer == 0, Text::sentences({question, Text::tr("Answer: %1.").arg(answers[*answer])})};
    if (hasOtherWay && *answer == 1)
        finding.correction = correctionOfVisualCheck(model, assumption);
    return finding;
}

} // namespace

Result<TrialFinding> runVisualCheck(ModuleClient &client, const Assumption &assumption,
                                    Witness &witness)
{
    Assignments settings;
    for (const QString &setting : assumption.trial.settings) {
        if (const auto parsed = storeIn(settings.emplace_back(), Assignment::parse(setting));
            !parsed)
            return parsed.error();
    }
    Text notice = assumption.trial.preparation;
    if (!settings.isEmpty()) {
        if (client.exchange().isMonitorOnly())
            return monitorOnlyError();
        notice = Text::sentences(
            {notice, Text::tr("The program will write %1, and put everything back afterwards.")
                         .arg(describeAssignments(settings))});
    }
    if (const auto agreed =
            notice.isEmpty() ? Result<>() : witness.consent(notice, Text::tr("Continue"));
        !agreed)
        return agreed.error();

    BorrowedSettings borrowed(client);
    const auto changed = settings.isEmpty() ? Result<>() : borrowed.change(settings);
    auto finding = changed ? askWhatIsSeen(client, assumption, witness) : changed.error();
    if (const auto returned = borrowed.giveBack(); !returned)
        return returned.error();
    return finding;
}

} // namespace dam
