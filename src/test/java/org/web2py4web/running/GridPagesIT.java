package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.Test;
import org.web2py4web.testing.Page;

/** What grids show, and what their buttons do. */
class GridPagesIT extends KennelSite {
  private static final String NAMES = "tbody td:eq(1)";

  @Test
  void listsReadableFieldsAsText() {
    Page page = open("default/dogs");
    assertThat(texts(page, ".web2py_grid .web2py_table th"))
        .containsExactly("Id", "Name", "Owner", "Listed", "Tricks", "Photo");
    assertThat(texts(page, "tbody tr"))
        .containsExactly(
            "1 Rex Ann sit, beg View", "2 <i>Fly</i> Bartholomew <b> View", "3 Old Rex Ann View");
    assertThat(texts(page, ".web2py_console .web2py_counter")).containsExactly("3 records found");
  }

  @Test
  void searchesByWordsOrByCondition() {
    FormElement search = open("default/dogs").document().forms().get(0);
    assertThat(texts(visitor.submit(search, Map.of("keywords", "rex old")), NAMES))
        .containsExactly("Old Rex");
    assertThat(texts(visitor.submit(search, Map.of("keywords", "dog.name = \"Rex\"")), NAMES))
        .containsExactly("Rex");
  }

  @Test
  void sortsBothWays() {
    Page up = follow(open("default/dogs"), "th:eq(1) a");
    assertThat(texts(up, NAMES)).containsExactly("<i>Fly</i>", "Old Rex", "Rex");
    assertThat(texts(follow(up, "th:eq(1) a"), NAMES))
        .containsExactly("Rex", "Old Rex", "<i>Fly</i>");
  }

  @Test
  void takesHeadingsLinksAndPages() {
    Page first = open("default/dressed");
    assertThat(texts(first, "th")).containsExactly("Called", "Owner", "Twice");
    assertThat(texts(first, "tbody tr"))
        .containsExactly("OLD REX Ann 6 walk Edit", "<I>FL... Barth... 4 walk Edit");
    assertThat(texts(first, "#shown")).containsExactly("2");
    Page second = follow(first, ".web2py_paginator li:last-child a");
    assertThat(texts(second, "tbody tr")).containsExactly("REX Ann 2 walk Edit");

    Page form = follow(second, "a[title=Edit]");
    assertThat(form.uri().getPath()).isEqualTo("/kennel/default/dressed/edit/dog/1");
    assertThat(texts(form, "h2")).containsExactly("Editing Rex");
    assertThat(form.document().select("input.wide, input[value=Rename]")).hasSize(2);
    assertThat(texts(visitor.submit(form, Map.of("name", "Max")), "tbody tr"))
        .containsExactly("MAX Ann 2 walk Edit");
  }

  @Test
  void membersCreateEditAndDelete() {
    logIn();
    Page refused =
        visitor.submit(follow(open("default/dogs"), ".web2py_console a"), Map.of("name", ""));
    assertThat(texts(refused, ".error")).containsExactly("Enter a value");
    Page list = visitor.submit(refused, Map.of("name", "Pip"));
    visitor.submit(follow(list, "tr[id=5] a[title=Edit]"), Map.of("name", "Pippin"));
    Page reply =
        visitor
            .header("X-Requested-With", "XMLHttpRequest")
            .post(href(list, "tr[id=2] a[title=Delete]"), Map.of());
    assertThat(reply.body()).isEmpty();
    assertThat(rows("select note from event order by id"))
        .containsExactly("created 5", "updated Pippin", "deleted dog 2");
    assertThat(dogIds()).containsExactly("1", "3", "4", "5");
  }

  @Test
  void servesTheUploadsOfItsOwnRows() {
    Page list =
        visitor.upload(
            open("default/public/edit/dog/1"),
            Map.of("name", "Rex"),
            "photo",
            "rex.txt",
            new byte[] {'w', 'o', 'o', 'f'});
    String file = href(list, "td a:containsOwn(file)");
    assertThat(visitor.get(file).body()).isEqualTo("woof");
    execute("update dog set listed = 'F' where id = 1");
    assertThat(visitor.get(file).body()).doesNotContain("woof");
  }

  @Test
  void exportsWhatTheSearchFound() {
    Page file = follow(open("default/dogs?keywords=Old"), ".w2p_export_menu a");
    assertThat(file.header("Content-Disposition")).contains("rows.csv");
    assertThat(file.body().lines())
        .containsExactly(
            "dog.id,dog.name,dog.owner,dog.listed,dog.tricks,dog.photo",
            "3,Old Rex,Ann,True,,<NULL>");
  }

  @Test
  void joinsAndGroups() {
    Page joined = open("default/joined");
    assertThat(texts(joined, "tbody tr"))
        .containsExactly(
            "Cy View", "Ann Rex View", "Bartholomew <i>Fly</i> View", "Ann Old Rex View");
    assertThat(follow(joined, "a[title=View]").text()).contains("Name: Cy");
    Page grouped = open("default/grouped");
    assertThat(texts(grouped, "tbody tr")).containsExactly("Ann", "Bartholomew");
    assertThat(grouped.text()).contains("2 records found").doesNotContain("Add Record");
  }

  @Test
  void twoGridsKeepApart() {
    Page found =
        visitor.submit(open("default/both").document().forms().get(1), Map.of("keywords", "Old"));
    assertThat(texts(found, ".web2py_counter"))
        .containsExactly("3 records found", "1 records found");
    Page editing = follow(found, "a[href*=edit/dog]");
    assertThat(editing.document().select("#dog_name").val()).isEqualTo("Old Rex");
    assertThat(texts(editing, ".web2py_counter")).containsExactly("3 records found");
  }

  @Test
  void smartgridLeadsToReferringRows() {
    Page owners = open("default/owners");
    assertThat(texts(owners, "tbody tr"))
        .containsExactly("1 Ann Dogs View Edit", "2 Bartholomew Dogs View Edit");
    Page dogs = follow(owners, "a:contains(Dogs)");
    assertThat(dogs.uri().getPath()).isEqualTo("/kennel/default/owners/owner/dog.owner/1");
    assertThat(texts(dogs, "tbody tr"))
        .containsExactly("Rex Ann View Edit Delete", "Old Rex Ann View Edit Delete");
    assertThat(follow(dogs, "td a:contains(Ann)").text()).contains("View Ann", "Name: Ann");

    Page form = follow(dogs, ".web2py_console a");
    assertThat(texts(form, ".web2py_breadcrumbs a"))
        .containsExactly("Owners", "Ann", "Dogs", "New Dog");
    visitor.submit(form, Map.of("name", "Pip"));
    assertThat(rows("select owner from dog where name = 'Pip'")).containsExactly("1");
  }

  @Test
  void printedRowsAreEscapedTables() {
    Page page = open("default/printed");
    for (String place : List.of("#bare", "#wrapped", "#beautified", "#xml")) {
      assertThat(texts(page, place + " tr.w2p_odd"))
          .as(place)
          .containsExactly("<i>Fly</i> Bartholomew <b>");
    }
    assertThat(texts(page, "#bare th")).containsExactly("dog.name", "dog.owner", "dog.tricks");
    assertThat(texts(page, "#rendered")).containsExactly("Bartholomew");
    assertThat(texts(page, "#whole")).containsExactly("Ann");
    assertThat(texts(open("default/returned"), "td")).containsExactly("<i>Fly</i>");
  }

  @Test
  void tablesShowExpressions() {
    Page page = open("default/counted");
    assertThat(texts(page, "tbody tr")).containsExactly("3 3", "3 3");
    assertThat(texts(page, "th:eq(0)")).containsExactly("last", "last");
  }

  @Test
  void tableTakesItsOptions() {
    Page page = open("default/table");
    assertThat(texts(page, "#dogs tr"))
        .containsExactly(
            "Id Name Owner Place", "1 Rex Ann 1", "2 <i>... Bartholomew 2", "3 Old... Ann 3");
    assertThat(page.document().select(".rowselected a").eachAttr("href"))
        .containsExactly("/see/dog/3", "/see/owner/1");
  }
}
