#include "tests/support/Remedies.h"

#include "tests/support/Window.h"
#include "ui/MainWindow.h"
#include "ui/items/ProblemList.h"
#include "ui/items/ProblemModel.h"

#include <QTreeView>

namespace recto::test {

void clickRemedyOf(ui::MainWindow &window, const QString &message)
{
    window.problemList().show();
    auto *list = child<QTreeView>(&window, "problems");
    QModelIndexList found;
    waitUntil(message, [&] {
        return !(found = list->model()->match(list->model()->index(0, 0), Qt::DisplayRole, message,
                                              1, Qt::MatchContains))
                    .isEmpty();
    });
    list->scrollTo(found.first());
    QTest::mouseClick(
        list->viewport(), Qt::LeftButton, {},
        list->visualRect(found.first().siblingAtColumn(ui::ProblemModel::remedyColumn)).center());
}

} // namespace recto::test
