#include "trial/visual_check.h"

#include "catalogue/model_editor.h"
#include "catalogue/value_format.h"
#include "guide/borrowed_settings.h"

namespace dam {

namespace {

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
                                   Operator &person)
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
    const auto answer = person.choose(question, answers);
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
                                    Operator &person)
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
                         .arg(describeAssignments(settings, client.snapshot().model()))});
    }
    if (const auto agreed =
            notice.isEmpty() ? Result<>() : person.consent(notice, Text::tr("Continue"));
        !agreed)
        return agreed.error();

    BorrowedSettings borrowed(client, WorkKind::Trial);
    const auto changed = settings.isEmpty() ? Result<>() : borrowed.change(settings);
    auto finding = changed ? askWhatIsSeen(client, assumption, person) : changed.error();
    if (const auto returned = borrowed.giveBack(); !returned)
        return returned.error();
    return finding;
}

} // namespace dam
