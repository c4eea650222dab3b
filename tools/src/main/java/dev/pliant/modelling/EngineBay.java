package dev.pliant.modelling;

import static java.util.Map.entry;

import java.util.Map;

/** The meshes of the engine-bay example: one for each part, all in the scene's axes. */
final class EngineBay {
    private EngineBay() {}

    static Map<String, Solid> parts() {
        return Map.ofEntries(
                entry("body", Solid.of(Bodywork.wings(), Bodywork.panels())),
                entry("inner-wings", Bodywork.innerWings()),
                entry("trim", Bodywork.trim()),
                entry("headlamps", Bodywork.headlamps()),
                entry("tyres", Bodywork.tyres()),
                entry("wheels", Bodywork.wheels()),
                entry("strut-mounts", Bodywork.strutMounts()),
                entry("guides", Bodywork.guides()),
                entry("engine", Engine.block()),
                entry("cam-cover", Engine.camCover()),
                entry("oil-cap", Engine.oilCap()),
                entry("intake-manifold", Engine.intakeManifold()),
                entry("exhaust-manifold", Engine.exhaustManifold()),
                entry("pulleys", Engine.pulleys()),
                entry("belt", Engine.belt()),
                entry("alternator", Engine.alternator()),
                entry("radiator", Solid.of(Ancillaries.radiator(), Ancillaries.radiatorCore())),
                entry("fan-shroud", Ancillaries.fanShroud()),
                entry("battery", Ancillaries.battery()),
                entry("coolant-reservoir", Ancillaries.coolantReservoir()),
                entry("air-box", Ancillaries.airBox()),
                entry("fuse-box", Ancillaries.fuseBox()));
    }
}
