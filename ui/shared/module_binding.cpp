#include "ui/shared/module_binding.h"

#include "control/write_procedure.h"
#include "ui/widgets/binding.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/prompts/progress_dialog.h"
#include "watch/attention.h"

#include <QEvent>

namespace dam::ui {

namespace {

class AttentionFilter final : public QObject
{
public:
    AttentionFilter(QWidget *widget, PlantModule &module)
        : QObject(widget)
        , m_module(&module)
    {
    }

protected:
    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        if (event->type() == QEvent::Show && m_module)
            m_attention.setModules({m_module});
        else if (event->type() == QEvent::Hide)
            m_attention.setModules({});
        return false;
    }

private:
    QPointer<PlantModule> m_module;
    Attention m_attention;
};

/// A child of the module that is destroyed when the model, once known, is replaced.
QObject *modelLifetimeOf(PlantModule &module)
{
    const QString name = u"model lifetime"_s;
    if (auto *lifetime = module.findChild<QObject *>(name, Qt::FindDirectChildrenOnly))
        return lifetime;
    auto *lifetime = new QObject(&module);
    lifetime->setObjectName(name);
    QObject::connect(&module, &ModuleOwner::modelChanged, lifetime,
                     [lifetime, isKnown = module.model() != nullptr]() mutable {
                         if (std::exchange(isKnown, true))
                             delete lifetime;
                     });
    return lifetime;
}

void confirmAndWrite(QWidget *parent, PlantModule &module, const WritePlan &plan,
                     const Text &introduction, const Continuation &onSubmit)
{
    const Text question = Text::sentences(QList{introduction} + plan.consequences);
    const bool writesNothing = plan.steps.isEmpty() && !plan.takesSeveralSteps();
    const Text action = writesNothing ? Text::tr("Continue") : Text::tr("Write");
    Text option;
    if (module.offersFeeding(plan))
        option = Text::tr("Feed it from this program");

    confirmWithOption(contextFor(parent, {&module}), question, action, option,
                      [&module, plan, onSubmit](bool wantsFeeding) {
                          onSubmit();
                          module.write(plan, feedingIf(wantsFeeding));
                      });
}

Text introductionToFinishing(const WritePlan &plan, const PlantModule &module)
{
    if (!plan.assignments.isEmpty())
        return Text::tr("To be written: %1.")
            .arg(describeAssignments(plan.assignments, module.model()));
    if (!plan.consequences.isEmpty())
        return {};
    return Text::tr("Nothing is left to write: it was done, or something else has set it since.");
}

} // namespace

void bindToModule(QWidget *widget, PlantModule &module, const std::function<void()> &update)
{
    // A page outlives its model by a moment, when another module takes the place.
    bindTo(widget,
           [&module, update, model = module.model()] {
               if (module.model() == model)
                   update();
           })
        ->on(&module, &ModuleOwner::updated)
        ->on(&module, &PlantModule::entryChanged);
}

void attendWhileVisible(QWidget *widget, PlantModule &module)
{
    widget->installEventFilter(new AttentionFilter(widget, module));
}

bool acceptsWrites(const PlantModule &module)
{
    return module.snapshot().presence == Presence::Online && !module.isBusy()
           && !module.line().isMonitorOnly();
}

bool acceptsSettings(const PlantModule &module)
{
    return acceptsWrites(module) || (module.isPlanned() && !module.isBusy());
}

bool acceptsWrites(const PlantModule &module, const Point &point)
{
    const bool accepts = point.isLive ? acceptsWrites(module) : acceptsSettings(module);
    return accepts && module.snapshot().checkWritable(point);
}

PromptContext contextFor(QWidget *widget, const QList<PlantModule *> &modules)
{
    PromptContext context(widget);
    for (PlantModule *module : modules)
        context.addSubject(modelLifetimeOf(*module));
    return context;
}

void requestWrite(QWidget *parent, PlantModule &module, const Assignments &assignments,
                  const Continuation &onSubmit)
{
    if (module.isPlanned()) {
        onSubmit();
        module.plan(assignments);
        return;
    }
    const auto plan = module.previewTyped(assignments);
    if (plan && !plan->consequences.isEmpty()) {
        confirmAndWrite(parent, module, *plan, {}, onSubmit);
        return;
    }
    onSubmit();
    if (plan)
        module.write(*plan);
    else
        module.refuse(plan.error());
}

void requestTypedWrite(QWidget *parent, PlantModule &module, const Assignment &typed)
{
    requestWrite(parent, module, {typed}, [&module, typed] {
        if (const Text remark = module.entry().remarkOn({typed}); !remark.isEmpty())
            emit module.noted(remark);
    });
}

void finishUnfinished(QWidget *parent, PlantModule &module)
{
    runWithProgress<Result<WritePlan>>(
        contextFor(parent, {&module}), Text::tr("Reading the settings"),
        [&](const Progress &progress, const auto &done) {
            module.startFetching<WritePlan>(prepareFinish, progress.stop, done);
        },
        [parent, &module](const Result<WritePlan> &plan) {
            if (succeeded(parent, statusOf(plan)))
                confirmAndWrite(parent, module, *plan, introductionToFinishing(*plan, module),
                                [] {});
        });
}

} // namespace dam::ui
