#include "ui/module/knowledge_bar.h"

#include "sketch/model_sketch.h"
#include "ui/listen/listen_dialogs.h"
#include "ui/shared/module_binding.h"
#include "ui/trial/sketch_dialog.h"
#include "ui/trial/trial_panel.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/binding.h"
#include "ui/widgets/kit.h"

namespace dam::ui {

namespace {

struct Gaps
{
    bool lacksMap = false;
    bool statesRanges = false;
    bool hasLocks = false;

    static Gaps of(const Snapshot &snapshot)
    {
        const Model *model = snapshot.model();
        if (snapshot.isOverheard())
            return {};
        if (!model)
            return {.lacksMap = snapshot.isForeign()};
        const auto isLocked = [&](const Point &point) { return snapshot.isLocked(point); };
        return {!model->hasMap(), std::ranges::any_of(model->channels, &Channel::isRangeStated),
                snapshot.identity && std::ranges::any_of(model->points, isLocked)};
    }

    Text describe() const
    {
        return Text::sentences(
            {lacksMap
                 ? Text::tr("Its channels need a map. The address table in its manual gives one.")
                 : Text(),
             statesRanges ? Text::tr("This model does not tell its ranges, so values are only as "
                                     "right as the ranges named here.")
                          : Text(),
             hasLocks ? Text::tr("Its outputs are locked until a trial has confirmed them.")
                      : Text()});
    }
};

} // namespace

QWidget *makeKnowledgeBar(Session &session, PlantModule &module)
{
    auto *bar = new Banner;
    // A binding rests while its widget is hidden, so the holder stays.
    QWidget *holder = widgetWithoutMargins(row({bar}));
    bar->setObjectName(u"knowledge"_s);
    QPushButton *describe =
        makeButton(Text::tr("Describe the channels…"),
                   [bar, &session, &module] { describeChannels(bar, session, module); });
    QPushButton *ranges = makeButton(Text::tr("Model and ranges…"), [bar, &session, &module] {
        nameModelAndRanges(bar, session, module);
    });
    QPushButton *trial = makeButton(Text::tr("Confirm an assumption…"),
                                    [&session, &module] { showTrials(session, module); });
    for (QPushButton *button : {describe, ranges, trial})
        bar->addWidget(button);
    bindTo(holder, [=, &module] {
        const Gaps gaps = Gaps::of(module.snapshot());
        describe->setVisible(gaps.lacksMap);
        ranges->setVisible(gaps.statesRanges);
        trial->setVisible(gaps.hasLocks);
        const Text what =
            gaps.lacksMap && module.model()
                ? Text::bilingual(u"%1."_s, u"%1。"_s).arg(module.model()->description)
                : Text();
        bar->showMessage(Tone::Notice, Text::sentences({what, gaps.describe()}));
    })->on(&module, &ModuleOwner::updated);
    return holder;
}

} // namespace dam::ui
