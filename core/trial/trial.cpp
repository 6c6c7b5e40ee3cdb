#include "trial/trial.h"

#include "guide/simulation_check.h"
#include "trial/scale_trial.h"
#include "trial/scale_variants.h"
#include "trial/visual_check.h"

#include <QDir>

namespace dam {

namespace {

Result<const Channel *> channelInDoubt(ModuleClient &client, const TrialOrder &order)
{
    const Model &model = *client.snapshot().model();
    const QStringList &doubted = order.assumption->trial.ranges;
    const QList<const Channel *> channels =
        order.channel ? QList{order.channel} : channelsToTry(model, *order.assumption);
    PointList values;
    for (const Channel *channel : channels)
        values.append(model.point(*channel, Role::Value));
    if (const auto read = client.read(values); !read)
        return read.error();
    for (const Channel *channel : channels) {
        const Range *range = client.snapshot().rangeOf(*channel);
        if (range && order.assumption->trial.doubts(*range))
            return channel;
    }
    return Error{
        Error::BadInput, Text::tr("The channel is not in a range that this assumption is about."),
        doubted.isEmpty() ? Text::tr("Set the channel's range first.")
                          : Text::tr("First set it to one of: %1.").arg(doubted.join(u", "))};
}

Result<TrialFinding> examine(ModuleClient &client, const TrialOrder &order, Operator &person)
{
    const FlagScope onTrial(client.state(), &Snapshot::isOnTrial);
    if (order.assumption->trial.kind == Trial::VisualCheck)
        return runVisualCheck(client, *order.assumption, person);
    const auto channel = channelInDoubt(client, order);
    if (!channel)
        return channel.error();
    return tryScale(client, *order.assumption, **channel, person);
}

Result<> offerCorrection(Catalogue &catalogue, const Correction &correction, Operator &person,
                         TrialOutcome &outcome)
{
    const Text offer = correction.isProven
                           ? Text::tr("That does not fit the assumption, but it fits this: %1")
                           : Text::tr("That does not fit the assumption. The likeliest cause: %1");
    const Text question =
        Text::tr("Save that as a model file of your own? Every %1 on this computer will use it.")
            .arg(outcome.model->name);
    // Declined or not, what was seen is worth keeping.
    if (!person.consent(Text::sentences({outcome.evidence, offer.arg(correction.claim), question}),
                        Text::tr("Save the correction")))
        return {};
    if (auto saved = storeIn(outcome.model, catalogue.add(correction.definition)); !saved)
        return saved;
    if (correction.isProven)
        outcome.verdict = TrialResult::Corrected;
    outcome.conclusion = Text::sentences(
        {Text::tr("The correction is saved in %1.")
             .arg(QDir::toNativeSeparators(outcome.model->source)),
         correction.isProven
             ? Text::tr("Stored values and limits now show what they really are: check them.")
             : Text::tr("Run the trial again to confirm it.")});
    return {};
}

} // namespace

Result<TrialOrder> TrialOrder::of(const PlantModule &module, const QString &id,
                                  const QString &channelName)
{
    const Model &model = *module.model();
    TrialOrder order{.isRehearsal = module.isSimulated()};
    if (const auto named = storeIn(order.assumption, model.assumptionNamed(id)); !named)
        return named.error();
    if (order.assumption->trial.kind == Trial::None)
        return Error{Error::BadInput, Text::tr("No guided trial can settle “%1”.").arg(id),
                     order.assumption->check};
    if (channelName.isEmpty())
        return order;
    QStringList names;
    for (const Channel *channel : channelsToTry(model, *order.assumption))
        names.append(channel->name);
    if (!names.contains(channelName, Qt::CaseInsensitive))
        return Error{Error::BadInput,
                     Text::tr("“%1” cannot be tried on “%2”.").arg(id, channelName),
                     names.isEmpty() ? Text::tr("Leave it out.")
                                     : Text::tr("Choose from: %1.").arg(names.join(u", "))};
    order.channel = model.channel(channelName);
    return order;
}

QList<const Channel *> channelsToTry(const Model &model, const Assumption &assumption)
{
    QList<const Channel *> channels;
    for (const Channel &channel : model.channels) {
        const auto settlesIt = [&](const Range &range) {
            return !range.isOpen && assumptionsOnScale(model, channel, range).contains(&assumption);
        };
        if (channel.rangeSources.isEmpty() && std::ranges::any_of(channel.ranges, settlesIt))
            channels.append(&channel);
    }
    return channels;
}

Result<TrialOutcome> runTrial(Catalogue &catalogue, ModuleClient &client, const TrialOrder &order,
                              Operator &person)
{
    TrialOutcome outcome;
    if (const auto known = storeIn(outcome.model, client.model()); !known)
        return known.error();
    const auto isRehearsal = order.isRehearsal ? true : isServedBySimulator(client);
    if (!isRehearsal)
        return isRehearsal.error();
    const auto finding = examine(client, order, person);
    if (!finding)
        return finding.error();
    outcome.evidence = finding->evidence;
    outcome.verdict = finding->holds ? TrialResult::Confirmed : TrialResult::Differs;
    outcome.conclusion =
        finding->holds
            ? Text::tr("The assumption is confirmed for this model and firmware.")
            : Text::tr("That does not fit the assumption. Check the leads and try again. If it "
                       "stays so, do not trust what rests on it, and send in the diagnostic file.");
    if (*isRehearsal) {
        outcome.conclusion = Text::sentences(
            {finding->holds ? Text::tr("That fits.") : Text::tr("That does not fit."),
             Text::tr("A simulated module settles nothing, so this is not kept.")});
        return outcome;
    }
    if (finding->correction) {
        if (const auto offered = offerCorrection(catalogue, *finding->correction, person, outcome);
            !offered)
            return offered.error();
    }
    QStringList ids{order.assumption->id};
    if (outcome.verdict != TrialResult::Differs)
        ids += finding->alsoSettles;
    const QString firmware = client.snapshot().identity.value_or(Identity()).firmware;
    for (const QString &id : std::as_const(ids)) {
        const auto kept = catalogue.confirmations().add(
            {outcome.model->name, firmware, id, (*outcome.model->assumptionNamed(id))->digest,
             outcome.verdict, outcome.evidence.toString(Language::English),
             QDateTime::currentDateTimeUtc()});
        if (!kept)
            return kept.error();
    }
    return outcome;
}

Text describeStanding(const std::optional<TrialResult> &result)
{
    if (!result)
        return Text::tr("Assumed");
    const std::array words{Text::tr("Confirmed on %1"), Text::tr("Corrected on %1"),
                           Text::tr("Did not fit on %1")};
    return words.at(result->verdict).arg(result->time.toLocalTime().date().toString(Qt::ISODate));
}

} // namespace dam
