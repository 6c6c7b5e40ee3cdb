#include "ui/shell/draft_banner.h"

#include "ui/widgets/banner.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/messages.h"

#include <QFileInfo>

namespace dam::ui {

namespace {

Text describeDraft(const Draft &draft)
{
    const QString time = draft.time.toLocalTime().toString(u"yyyy-MM-dd HH:mm");
    if (draft.plantPath.isEmpty())
        return Text::tr("A new plant was not saved when the program ended at %1.").arg(time);
    return Text::tr("Edits to %1 were not saved when the program ended at %2.")
        .arg(QFileInfo(draft.plantPath).fileName(), time);
}

} // namespace

QWidget *makeDraftBanner(Session &session, FileCommands &files)
{
    auto *banner = new Banner;
    banner->setObjectName(u"draft"_s);
    QWidget *holder = widgetWithoutMargins(row({banner}));
    const auto drafts = std::make_shared<QList<Draft>>(session.drafts.abandoned());
    const auto offerFirst = [banner, drafts] {
        banner->showMessage(Tone::Warning,
                            drafts->isEmpty() ? Text() : describeDraft(drafts->first()));
    };
    const auto offerNext = [drafts, offerFirst] {
        drafts->removeFirst();
        offerFirst();
    };
    const auto discard = [drafts, offerNext] {
        Drafts::discard(drafts->first());
        offerNext();
    };
    banner->addWidget(makeButton(Text::tr("Recover"),
                                 [=, &files] { files.recover(drafts->first(), offerNext); }));
    banner->addWidget(makeButton(Text::tr("Discard…"), [=] {
        confirm(banner, Text::tr("Discard these edits for good?"), Text::tr("Discard"), discard);
    }));
    banner->makeDismissible();
    offerFirst();
    return holder;
}

} // namespace dam::ui
