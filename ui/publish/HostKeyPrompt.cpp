#include "ui/publish/HostKeyPrompt.h"

#include "core/base/Tr.h"
#include "core/publish/site/HostKeys.h"
#include "ui/common/Widgets.h"

namespace recto::ui {
namespace {

void askAboutHostKey(QWidget *parent, const UnknownHostKey &key, const std::function<void()> &again)
{
    confirm(parent, Tr::tr("Is this the server %1?").arg(key.server),
            Tr::tr("Recto has not met it before. Its administrator can tell you whether this is "
                   "the fingerprint of its key:") +
                "\n\n" + key.fingerprint,
            Tr::tr("Trust It"), [key, again] {
                try {
                    trustHostKey(key.server, key.fingerprint);
                } catch (const Error &error) {
                    qWarning().noquote()
                        << error.message(); // Reading the settings fails next, in view.
                }
                again();
            });
}

} // namespace

LongTask::Work askingAboutHostKeys(QWidget *parent, const std::function<void()> &again,
                                   const LongTask::Work &work)
{
    return [=](const std::stop_token &stop, const LongTask::Post &post) {
        try {
            work(stop, post);
        } catch (const UnknownHostKey &key) {
            post([=] { askAboutHostKey(parent, key, again); });
            throw Error(
                Tr::tr("The key of %1 is not trusted yet, so nothing was sent.").arg(key.server));
        }
    };
}

} // namespace recto::ui
