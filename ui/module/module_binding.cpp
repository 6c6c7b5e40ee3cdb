#include "ui/module/module_binding.h"

#include "control/write_procedure.h"
#include "ui/widgets/binding.h"
#include "ui/widgets/prompts.h"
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

bool confirmAndWrite(QWidget *parent, PlantModule &module, const WritePlan &plan,
                     const Text &introduction)
{
    Confirmation confirmation{Text::sentences(QList{introduction} + plan.consequences),
                              plan.steps.isEmpty() && !plan.takesSeveralSteps()
                                  ? Text::tr("Continue")
                                  : Text::tr("Write")};
    if (plan.startsWatchdog && module.model()->feed && !module.isFeeding())
        confirmation.option = Text::tr("Feed it from this program");
    if (!confirmation.ask(parent))
        return false;
    if (confirmation.isOptionChosen && !succeeded(parent, module.startFeeding()))
        return false;
    module.write(plan);
    return true;
}

} // namespace

void follow(QWidget *widget, PlantModule &module, const std::function<void()> &update)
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

bool acceptsWrites(const PlantModule &module, const Point &point)
{
    return acceptsWrites(module) && module.snapshot().checkWritable(point);
}

bool requestWrite(QWidget *parent, PlantModule &module, const Assignments &assignments)
{
    const auto plan = module.previewTyped(assignments);
    if (!plan) {
        module.refuse(plan.error());
        return true;
    }
    if (plan->consequences.isEmpty()) {
        module.write(*plan);
        return true;
    }
    return confirmAndWrite(parent, module, *plan, {});
}

void finishUnfinished(QWidget *parent, PlantModule &module)
{
    Result<WritePlan> plan = Error::cancelled();
    withProgress(parent, Text::tr("Reading the settings"), [&](const Progress &progress) {
        plan = module.fetch(prepareFinish, progress.stop);
    });
    if (!succeeded(parent, statusOf(plan)))
        return;

    if (!plan->assignments.isEmpty())
        confirmAndWrite(parent, module, *plan,
                        Text::tr("To be written: %1.").arg(describeAssignments(plan->assignments)));
    else if (!plan->consequences.isEmpty())
        confirmAndWrite(parent, module, *plan, {});
    else
        confirmAndWrite(
            parent, module, *plan,
            Text::tr("Nothing is left to write: it was done, or something else has set it since."));
}

} // namespace dam::ui
