#include "ui/pages/SelectionBar.h"

#include "core/base/Tr.h"
#include "ui/common/Widgets.h"
#include "ui/items/ItemList.h"
#include "ui/pages/PageModel.h"

#include <QHBoxLayout>
#include <QPushButton>

namespace recto::ui {

QWidget *newSelectionBar(ItemList &list, const PageModel &pages)
{
    auto *bar = new QWidget;
    auto *note = new Note;
    note->setObjectName("itemInView");
    auto *narrow = new QPushButton(Tr::tr("Select Only This Item"));
    narrow->setObjectName("selectOnlyThis");
    narrow->setToolTip(Tr::tr("Most of the Page menu works on one item at a time."));
    auto *layout = new QHBoxLayout(bar);
    layout->setContentsMargins(8, 4, 6, 0);
    layout->addWidget(note, 1);
    layout->addWidget(narrow);
    bar->hide();

    const auto refresh = [bar, note, &list, &pages] {
        const qsizetype count = list.selection().size();
        note->say(Tr::tr("These are the pages of “%1”, one of %2 selected items.")
                      .arg(pages.item().label(), QString::number(count)));
        bar->setVisible(count > 1);
    };
    QObject::connect(&list, &ItemList::selectionChanged, bar, refresh);
    QObject::connect(&pages, &PageModel::reloaded, bar, refresh);
    QObject::connect(narrow, &QPushButton::clicked, &list,
                     [&list, &pages] { list.select(pages.item().key); });
    return bar;
}

} // namespace recto::ui
