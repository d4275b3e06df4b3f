package org.web2py4web.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.web2py4web.testing.Page;

/** The doors that py4web's own Grid leaves open. */
class GridSafetyIT extends KennelSite {
  private static final List<String> ALL_DOGS = List.of("1", "2", "3", "4");

  @Test
  void visitorsMayOnlyView() {
    Page list = open("default/dogs");
    assertThat(texts(list, ".buttontext")).containsOnly("View");
    assertThat(follow(list, "a[title=View]").text()).contains("Name: Rex");
    for (String page : List.of("/new/dog", "/edit/dog/1", "/delete/dog/1", "?mode=new")) {
      assertThat(open("default/dogs" + page).document().select("form[method=post]")).isEmpty();
    }
    visitor.post("/kennel/default/dogs/delete/dog/1", Map.of());
    visitor.post("/kennel/default/dogs?mode=delete&id=1", Map.of());
    assertThat(dogIds()).isEqualTo(ALL_DOGS);
  }

  @Test
  void linksServeOnlyTheLoginThatGotThem() {
    logIn();
    String edit = href(open("default/dogs"), "a[title=Edit]");
    assertThat(visitor.get(edit).document().select("#dog_name").val()).isEqualTo("Rex");
    assertThat(texts(visitor.get(edit.replace("/dog/1", "/dog/3")), "#flash"))
        .containsExactly("not authorized");
    open("default/user/logout");
    assertThat(visitor.get(edit).document().select("#dog_name")).isEmpty();
  }

  @Test
  void refusedVisitorReturnsToTheLastList() {
    open("default/public?order=dog.name");
    assertThat(open("default/dogs/new/dog").uri().toString()).endsWith("/public?order=dog.name");
  }

  @Test
  void rowsOutsideTheQueryAreOutOfReach() {
    for (String page :
        List.of(
            "/view/dog/4",
            "/edit/dog/4",
            "/delete/dog/4",
            "?id=4",
            "?_export_type=json",
            "?keywords=Secre",
            "/view/auth_user/1",
            "/new/auth_user",
            "/view/dog/x")) {
      Page shown = open("default/public" + page);
      assertThat(shown.status()).as(page).isEqualTo(200);
      assertThat(shown.body()).as(page).doesNotContain("Secret", "Keeper");
      assertThat(shown.document().select("form[method=post]")).as(page).isEmpty();
    }
  }

  @Test
  void rowThatLeftTheQueryIsNeitherChangedNorDeleted() {
    Page form = open("default/public/edit/dog/1");
    String delete = href(open("default/public"), "a[title=Delete]");
    execute("update dog set listed = 'F' where id = 1");
    visitor.submit(form, Map.of("name", "Stolen"));
    visitor.post(delete, Map.of());
    assertThat(rows("select name from dog where id = 1")).containsExactly("Rex");
  }

  @Test
  void deletionNeedsSignedPostOrConfirmation() {
    String delete = href(open("default/public"), "a[title=Delete]");
    visitor.post("/kennel/default/public/delete/dog/1", Map.of());
    visitor.post(delete.replace("/dog/1", "/dog/2"), Map.of());
    Page question = visitor.get(delete);
    assertThat(dogIds()).isEqualTo(ALL_DOGS);

    visitor.submit(question.document().forms().get(0), Map.of());
    assertThat(dogIds()).containsExactly("2", "3", "4");
  }

  @Test
  void nothingIsDeletedWhereDeletionIsNotOffered() {
    assertThat(open("default/kept/delete/dog/1").document().select("form[method=post]")).isEmpty();
    visitor.submit(
        open("default/kept/edit/dog/1"),
        Map.of("name", "Rex II", "_delete", "on", "delete_this_record", "on"));
    assertThat(rows("select name from dog where id = 1")).containsExactly("Rex II");
  }

  @Test
  void functionsDecideRowByRow() {
    assertThat(open("default/choosy").document().select("a[title=Edit], a[title=Delete]"))
        .hasSize(2);
    assertThat(open("default/choosy/edit/dog/1").document().select("#dog_name")).hasSize(1);
    assertThat(open("default/choosy/edit/dog/3").document().select("form[method=post]")).isEmpty();
    assertThat(open("default/choosy/delete/dog/3").document().select("form[method=post]"))
        .isEmpty();
  }

  @Test
  void unreadableFieldsAreNotSortedSearchedOrExported() {
    assertThat(texts(open("default/public?order=dog.chip"), "tbody td:eq(0)"))
        .containsExactly("1", "2", "3");
    assertThat(open("default/public?keywords=chip").text()).contains("No records found");
    assertThat(open("default/public?keywords=dog.chip%3D%22chip-a%22").text())
        .contains("Invalid query");
    for (String format : List.of("csv_with_hidden_cols", "json", "xml", "html", "tsv")) {
      assertThat(open("default/public?_export_type=" + format).body())
          .contains("Old Rex")
          .doesNotContain("chip", "Secret", "web2py_grid");
    }
    assertThat(open("default/kept?_export_type=csv").header("Content-Type")).contains("html");
  }

  @Test
  void selectionHoldsOnlyRowsOfTheQuery() {
    visitor.submit(
        open("default/chosen"), Map.of("records", List.of("3", "4", "x"), "submit_1", "Wash"));
    assertThat(rows("select note from event")).containsExactly("washed [3]");
  }

  @Test
  void smartgridKeepsItsConstraintsAlongThePath() {
    assertThat(open("default/owners/owner/dog.owner/1/view/dog/4").body()).doesNotContain("Secret");
    assertThat(open("default/owners/owner/dog.owner/3").status()).isEqualTo(404);
    assertThat(open("default/owners/owner/auth_user.id/1").status()).isEqualTo(404);
  }
}
