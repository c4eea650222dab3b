package dev.pliant.dynamics;

import dev.pliant.math.BlockMatrix;
import dev.pliant.math.Mat;
import dev.pliant.math.Vec;

/**
 * How a vector, such as a point's position or a frame's turn, changes with the unknowns: a sum of 3 × 4 Jacobians, one
 * for each block. It carries forces and stiffnesses from that vector's space into the equations.
 */
public final class Stencil {
    private static final int SIDE = BlockMatrix.SIDE;

    /** Two bodies with two blocks each, and two more for a face that tilts both ways. */
    private static final int CAPACITY = 6;

    private final int[] blocks = new int[CAPACITY];

    /** Where not zero, the Jacobian is this times the identity, and its columns are not filled in. */
    private final double[] weights = new double[CAPACITY];

    private final double[] columns = new double[CAPACITY * SIDE * 3];

    private final double[] product = new double[BlockMatrix.AREA];
    private final Vec column = new Vec();
    private int size;

    private static int at(int entry, int index) {
        return 3 * (SIDE * entry + index);
    }

    private double dot(int entry, int index, Vec vector) {
        int at = at(entry, index);
        return columns[at] * vector.x + columns[at + 1] * vector.y + columns[at + 2] * vector.z;
    }

    public Stencil clear() {
        size = 0;
        return this;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** The vector changes by {@code weight} times the block's first three unknowns. */
    public void add(int block, double weight) {
        if (weight != 0) {
            blocks[size] = block;
            weights[size++] = weight;
        }
    }

    /** The vector changes by {@code factor} times the matrix times the block's first three unknowns. */
    public void add(int block, Mat matrix, double factor) {
        int at = at(size, 0);
        column.set(matrix.x.x, matrix.y.x, matrix.z.x).scale(factor).store(columns, at);
        column.set(matrix.x.y, matrix.y.y, matrix.z.y).scale(factor).store(columns, at + 3);
        column.set(matrix.x.z, matrix.y.z, matrix.z.z).scale(factor).store(columns, at + 6);
        column.zero().store(columns, at + 9);
        blocks[size] = block;
        weights[size++] = 0;
    }

    /** It also changes by {@code factor · vector} times the fourth unknown of the block last added with a matrix. */
    public void addFourth(Vec vector, double factor) {
        column.set(vector).scale(factor).store(columns, at(size - 1, 3));
    }

    /** Writes how the vector changes under the equations' solution. */
    public Vec change(Equations equations, Vec out) {
        double[] change = equations.change();
        out.zero();
        for (int entry = 0; entry < size; entry++) {
            int at = SIDE * blocks[entry];
            if (weights[entry] != 0) {
                out.add(change, at, weights[entry]);
            } else {
                for (int i = 0; i < SIDE; i++) {
                    out.add(columns, at(entry, i), change[at + i]);
                }
            }
        }
        return out;
    }

    /** Adds Jᵀ g, for the energy's gradient g in the vector's space. */
    public void addGradient(Equations equations, Vec gradient, double factor) {
        for (int entry = 0; entry < size; entry++) {
            if (weights[entry] != 0) {
                equations.addGradient(blocks[entry], gradient, factor * weights[entry]);
            } else {
                for (int i = 0; i < SIDE; i++) {
                    equations.gradient()[SIDE * blocks[entry] + i] += factor * dot(entry, i, gradient);
                }
            }
        }
    }

    /** Adds Jᵀ K J, for a symmetric K. */
    public void addStiffness(Equations equations, Mat stiffness) {
        BlockMatrix hessian = equations.hessian();
        for (int row = 0; row < size; row++) {
            if (weights[row] != 0) {
                hessian.addDiagonal(blocks[row], stiffness, weights[row] * weights[row]);
            } else {
                hessian.addDiagonal(blocks[row], product(row, stiffness, this, row));
            }
            for (int other = 0; other < row; other++) {
                addPair(hessian, row, stiffness, this, other);
            }
        }
    }

    /** Adds the Hessian of the energy aᵀ K b, where a is this vector's change and b the other's. */
    public void addCross(Equations equations, Mat stiffness, Stencil other) {
        for (int row = 0; row < size; row++) {
            for (int entry = 0; entry < other.size; entry++) {
                addPair(equations.hessian(), row, stiffness, other, entry);
            }
        }
    }

    private void addPair(BlockMatrix hessian, int row, Mat stiffness, Stencil other, int entry) {
        double weight = weights[row] * other.weights[entry];
        if (weight != 0) {
            hessian.addPair(blocks[row], other.blocks[entry], stiffness, weight);
        } else {
            hessian.addPair(blocks[row], other.blocks[entry], product(row, stiffness, other, entry));
        }
    }

    private double[] product(int row, Mat stiffness, Stencil other, int entry) {
        for (int j = 0; j < SIDE; j++) {
            double weight = other.weights[entry];
            if (weight != 0) {
                column.set(j == 0 ? weight : 0, j == 1 ? weight : 0, j == 2 ? weight : 0);
            } else {
                column.load(other.columns, at(entry, j));
            }
            stiffness.apply(column);
            if (weights[row] != 0) {
                product[j] = weights[row] * column.x;
                product[SIDE + j] = weights[row] * column.y;
                product[2 * SIDE + j] = weights[row] * column.z;
                product[3 * SIDE + j] = 0;
            } else {
                for (int i = 0; i < SIDE; i++) {
                    product[SIDE * i + j] = dot(row, i, column);
                }
            }
        }
        return product;
    }
}
