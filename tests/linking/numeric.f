C     THE FORTRAN ROUTINES OF CALLS-FORTRAN.PAS
      SUBROUTINE SCALE(V, N, BY)
      INTEGER*8 N
      REAL*8 V(N), BY
      V = V * BY
      END

      REAL*8 FUNCTION SUMSQ(V, N)
      INTEGER*8 N
      REAL*8 V(N)
      SUMSQ = SUM(V * V)
      END

      INTEGER*8 FUNCTION NEXT(N)
      INTEGER*8 N
      N = N + 1
      NEXT = N
      END
