#include "ui/loops/check_panel.h"

#include "loops/emergency_test.h"
#include "loops/fail_safe_test.h"
#include "loops/loop_check.h"
#include "ui/guide/question_panel.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/kit.h"

#include <QShortcut>

namespace dam::ui {

namespace {

CheckPanel::Outcome runCheck(ModuleClient &client, const CheckOrder &order, Operator &person)
{
    const CheckKind kind = order.items.first().kind;
    if (kind == CheckKind::LossOfMaster)
        return testLossOfMaster(client, order, person);
    if (kind == CheckKind::EmergencyInput)
        return testEmergencyInputs(client, order, person);
    const auto result = checkLoop(client, order, person);
    if (!result)
        return result.error();
    return QList{*result};
}

Text headingOf(const PlantModule &module, const CheckItem &item)
{
    if (item.kind != CheckKind::Loop)
        return Text::tr("%1: %2").arg(Text::tr("Fail-safe test"), module.title());
    const Text terminal =
        item.label.terminal.isEmpty() ? Text() : Text::tr("terminal %1").arg(item.label.terminal);
    return Text::joined({item.title(), Text::plain(item.label.description),
                         Text::plain(u"%1 %2"_s).arg(module.title(), item.channel->title),
                         terminal},
                        Text::plain(u"  ·  "_s));
}

bool needsInputs(const CheckItem &item)
{
    return !item.channel->isOutput() || !item.label.feedback.isEmpty();
}

} // namespace

void CheckPanel::start(Session &session, PlantModule &module, const CheckItems &items,
                       const CheckOptions &options, const Completion<Outcome> &done)
{
    const CheckItem &first = items.first();
    auto *panel = new CheckPanel(session, module, headingOf(module, first));
    const auto *watch = new InputWatch(
        std::ranges::any_of(items, needsInputs) ? session.plant.modules() : QList<PlantModule *>(),
        panel);
    const CheckOrder order = CheckOrder::of(module, session.plant.file(), items, options, *watch);
    const auto results = std::make_shared<QList<CheckResult>>();
    const Text title = first.kind == CheckKind::Loop
                           ? Text::tr("Loop check of %1").arg(first.title())
                           : Text::tr("Fail-safe test");

    panel->bringUp();
    panel->runJob(
        title,
        [order, results](ModuleClient &client, Operator &person) {
            return storeIn(*results, runCheck(client, order, person));
        },
        [results, done](const Result<> &outcome) {
            done(outcome ? Outcome(*results) : outcome.error());
        });
}

CheckPanel::CheckPanel(Session &session, PlantModule &module, const Text &title)
    : JobPanel(module, u"check"_s, PanelArea::Loops, Text::tr("Stop"))
    , m_session(session)
{
    QLabel *heading = makeHeading(title);
    letShrink(heading);
    QHBoxLayout *top = row({heading, stopButton()});
    top->setStretch(0, 1);
    QuestionPanel *questions = makeQuestionPanel();
    questions->useLargeType();
    setLayout(column({top, banner(), questions}));
    new QShortcut(Qt::Key_Escape, this, stopButton(), &QPushButton::click,
                  Qt::WidgetWithChildrenShortcut);

    connect(&module, &ModuleOwner::noted, this,
            [this](const Text &text) { banner()->showMessage(Tone::Notice, text); });
    // In the demo, the program is also the colleague in the field.
    connect(this, &JobPanel::questionAsked, this, [this](const Question &question) {
        if (question.kind != Question::Apply || !this->module().isSimulated() || !m_session.demo)
            return;
        m_hasPlayedField = true;
        m_session.demo->applyInField(this->module().entry().target, *question.channel,
                                     question.signal);
    });
}

void CheckPanel::finish(const Result<> & /*outcome*/)
{
    if (m_hasPlayedField)
        m_session.demo->resumeProcess();
    PanelTabs::dismiss(this);
}

} // namespace dam::ui
