package dev.pliant.library;

import dev.pliant.account.AccessChanged;
import dev.pliant.account.GuestLinks;
import dev.pliant.account.Names;
import dev.pliant.account.Visitor;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionOperations;
import org.springframework.web.server.ResponseStatusException;

/** Every change to the library. Each is one transaction, so it is stored whole or not at all. */
@Service
class SceneWriter {
    private final JdbcClient database;
    private final TransactionOperations transactions;
    private final SceneLibrary library;
    private final Revisions revisions;
    private final FileStore store;
    private final GuestLinks guestLinks;
    private final ApplicationEventPublisher events;

    SceneWriter(
            JdbcClient database,
            TransactionOperations transactions,
            SceneLibrary library,
            Revisions revisions,
            FileStore store,
            GuestLinks guestLinks,
            ApplicationEventPublisher events) {
        this.database = database;
        this.transactions = transactions;
        this.library = library;
        this.revisions = revisions;
        this.store = store;
        this.guestLinks = guestLinks;
        this.events = events;
    }

    /** The entry; 404 if the visitor may not even open it, and 403 if they may do no more than that. */
    StoredScene editable(Visitor visitor, String id) {
        StoredScene scene = library.open(visitor, id);
        if (!scene.mayEdit(visitor)) {
            throw new ResponseStatusException(
                    HttpStatus.FORBIDDEN,
                    scene.example()
                            ? "Examples cannot be changed. Download this one and upload it as your own."
                            : "Only the instructor who owns a scene, or an administrator, can change it.");
        }
        return scene;
    }

    /** Adds a scene that is its owner's alone, or without an owner an example for everybody. */
    StoredScene add(String id, Draft draft, @Nullable String ownerId) {
        boolean example = ownerId == null;
        transactions.executeWithoutResult(transaction -> {
            database.sql("INSERT INTO scene (id, name, example, shared, owner_id, revision) VALUES (?, ?, ?, ?, ?, 1)")
                    .params(id, draft.scene().name(), example, example)
                    .param(ownerId)
                    .update();
            revisions.add(id, 1, draft, ownerId);
        });
        library.remember(id, 1, draft.scene());
        return entry(id);
    }

    /**
     * Adds the revision after {@code base}'s; 409 if somebody else has done so meanwhile. A name given in the library
     * stays, unless the scene file changes its own.
     */
    StoredScene revise(StoredScene base, Draft draft, @Nullable String authorId) {
        int next = base.revision() + 1;
        String name = draft.scene().name();
        boolean renamed = !name.equals(revisions.get(base.id(), base.revision()).name());
        transactions.executeWithoutResult(transaction -> {
            int moved = database.sql(
                            "UPDATE scene SET revision = ?, name = COALESCE(?, name) WHERE id = ? AND revision = ?")
                    .param(next)
                    .param(renamed ? name : null)
                    .params(base.id(), base.revision())
                    .update();
            if (moved == 0) {
                throw new ResponseStatusException(
                        HttpStatus.CONFLICT, "Somebody else has just changed this scene. Look at it, then try again.");
            }
            revisions.add(base.id(), next, draft, authorId);
        });
        library.remember(base.id(), next, draft.scene());
        return entry(base.id());
    }

    /** Changes what is not null. */
    StoredScene change(StoredScene scene, @Nullable String name, @Nullable Boolean shared) {
        database.sql("UPDATE scene SET name = COALESCE(?, name), shared = COALESCE(?, shared) WHERE id = ?")
                .param(name == null ? null : Names.checked(name, "name"))
                .param(shared)
                .param(scene.id())
                .update();
        if (Boolean.FALSE.equals(shared)) {
            guestLinks.revokeOthersToScene(scene.id(), scene.ownerId());
        }
        if (shared != null) {
            events.publishEvent(new AccessChanged());
        }
        return entry(scene.id());
    }

    void delete(StoredScene scene) {
        transactions.executeWithoutResult(transaction -> {
            database.sql("DELETE FROM scene WHERE id = ?").param(scene.id()).update();
            store.deleteUnused();
        });
        events.publishEvent(new SceneDeleted(scene.id()));
        guestLinks.revokeAllToScene(scene.id());
    }

    private StoredScene entry(String id) {
        return library.find(id).orElseThrow(SceneLibrary::missing);
    }
}
